package ppcat.paper.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.multi.F3Polynomial;
import ppcat.algebra.multi.F3RationalFunction;

/**
 * The variables of a case and the names defined so far. A branch of the proof has a scope of its
 * own, which is how P21, L, u0 and others can each mean two things. Names are bound while the
 * claims are being written down, and only read afterwards.
 */
public final class FormulaScope {
  /** The two values of a name. They are the same where only one of them exists. */
  public record Binding(
      Supplier<F3RationalFunction> derived, Supplier<F3RationalFunction> printed) {}

  private final @Nullable FormulaScope parent;
  private final List<String> variables;
  private final Map<String, String> conjugates;
  private final Map<String, Binding> bindings = new HashMap<>();

  private FormulaScope(
      @Nullable FormulaScope parent, List<String> variables, Map<String, String> conjugates) {
    this.parent = parent;
    this.variables = variables;
    this.conjugates = conjugates;
  }

  /**
   * A scope with only its variables bound.
   *
   * @param variables in the order in which a reduction eliminates them
   * @param conjugates the q-th power of each variable that is not in F_q
   */
  public static FormulaScope of(List<String> variables, Map<String, String> conjugates) {
    FormulaScope scope = new FormulaScope(null, variables, conjugates);
    F3Polynomial zero = F3Polynomial.zero(variables.size());
    for (int i = 0; i < variables.size(); i++) {
      F3RationalFunction variable = F3RationalFunction.of(zero.variable(i));
      scope.bind(variables.get(i), () -> variable, () -> variable);
    }
    return scope;
  }

  public FormulaScope branch() {
    return new FormulaScope(this, variables, conjugates);
  }

  public List<String> variables() {
    return variables;
  }

  Map<String, String> conjugates() {
    return conjugates;
  }

  int variable(String name) {
    int index = variables.indexOf(name);
    if (index < 0) {
      throw new Formula.Malformed("'" + name + "' is not a variable here");
    }
    return index;
  }

  F3RationalFunction constant(long value) {
    return F3RationalFunction.of(F3Polynomial.zero(variables.size()).constant(value));
  }

  /** Gives a name to the derived value of a formula. */
  public void let(String name, String formula) {
    let(name, () -> derive(formula));
  }

  /** Gives a name one value, as both derived and printed. It is computed when first needed. */
  public void let(String name, Supplier<F3RationalFunction> computation) {
    Lazy<F3RationalFunction> value = new Lazy<>(computation);
    bind(name, value, value);
  }

  public void bind(
      String name, Supplier<F3RationalFunction> derived, Supplier<F3RationalFunction> printed) {
    bindings.put(name, new Binding(derived, printed));
  }

  public Binding binding(String name) {
    Binding binding = bindings.get(name);
    if (binding != null) {
      return binding;
    }
    if (parent == null) {
      throw new Formula.Malformed("'" + name + "' is not defined here");
    }
    return parent.binding(name);
  }

  /** The value of a formula, with each name standing for its derived value. */
  public F3RationalFunction derive(String formula) {
    return new FormulaEvaluator(this, name -> binding(name).derived().get())
        .value(FormulaParser.parse(formula));
  }

  /** Evaluates with each name standing for its printed value. */
  FormulaEvaluator asPrinted() {
    return new FormulaEvaluator(this, name -> binding(name).printed().get());
  }
}
