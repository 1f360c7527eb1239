package ppcat.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The variables of a case and the names defined so far. A branch of the proof has a scope of its
 * own, which is how P21, L, u0 and others can each mean two things. Names are bound while the
 * claims are being written down, and only read afterwards.
 */
final class Scope {
  /** The two values of a name. They are the same where only one of them exists. */
  record Binding(Supplier<Fraction> derived, Supplier<Fraction> printed) {}

  private final @Nullable Scope parent;
  private final List<String> variables;
  private final Map<String, String> conjugates;
  private final Map<String, Binding> bindings = new HashMap<>();

  private Scope(@Nullable Scope parent, List<String> variables, Map<String, String> conjugates) {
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
  static Scope of(List<String> variables, Map<String, String> conjugates) {
    Scope scope = new Scope(null, variables, conjugates);
    Polynomial zero = Polynomial.zero(variables.size());
    for (int i = 0; i < variables.size(); i++) {
      Fraction variable = Fraction.of(zero.variable(i));
      scope.bind(variables.get(i), () -> variable, () -> variable);
    }
    return scope;
  }

  Scope branch() {
    return new Scope(this, variables, conjugates);
  }

  List<String> variables() {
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

  Fraction constant(long value) {
    return Fraction.of(Polynomial.zero(variables.size()).constant(value));
  }

  /** Gives a name to the derived value of a formula. */
  void let(String name, String formula) {
    Lazy<Fraction> value = new Lazy<>(() -> derive(formula));
    bind(name, value, value);
  }

  void bind(String name, Supplier<Fraction> derived, Supplier<Fraction> printed) {
    bindings.put(name, new Binding(derived, printed));
  }

  Binding binding(String name) {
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
  Fraction derive(String formula) {
    return new Evaluator(this, name -> binding(name).derived().get())
        .value(FormulaParser.parse(formula));
  }

  /** Evaluates with each name standing for its printed value. */
  Evaluator asPrinted() {
    return new Evaluator(this, name -> binding(name).printed().get());
  }
}
