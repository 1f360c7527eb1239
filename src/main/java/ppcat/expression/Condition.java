package ppcat.expression;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import ppcat.expression.TermCompiler.Term;
import ppcat.field.Field;

/** A condition on a pair (a, b), written as in a paper. Immutable. */
public final class Condition {
  /** The names of the functions that a condition may use. */
  public static final List<String> FUNCTIONS = Dialect.CONDITION.functions();

  private final Optional<Node> given;
  private final Node tree;
  private final Scope scope;

  private Condition(String text, List<String> definitions, List<String> givens) {
    scope = Scope.ofPairs(definitions);
    given = scope.given(givens);
    tree = scope.condition(text);
  }

  /** Throws {@link ExpressionException} for an error of syntax or type. */
  public static Condition parse(String text) {
    return parse(text, List.of(), List.of());
  }

  /** The same, with definitions, and with conditions that pick the pairs to which it applies. */
  public static Condition parse(String text, List<String> definitions, List<String> givens) {
    return new Condition(text, definitions, givens);
  }

  public Reading reading() {
    return scope.reading(List.of(), false, given, Optional.of(tree));
  }

  /** Throws {@link ExpressionException} if an integer in it has no fit value for this field. */
  public Compiled compile(Field field) {
    TermCompiler compiler = new TermCompiler(field);
    Function<Node, Term> forEachPair = node -> compiler.compileForEachCase(node, 2);
    Compiled compiled = new Compiled(given.map(forEachPair).orElse(null), forEachPair.apply(tree));
    // What --given lets through is known only pair by pair, and a fault then shows at its pair.
    compiler.workOutConstants(given.orElse(tree), compiled.point);
    return compiled;
  }

  /** The condition for one field and one thread. It is quickest while a stays the same. */
  public static final class Compiled {
    private final @Nullable Term given;
    private final Term term;
    private final Bindings point = new Bindings();

    private Compiled(@Nullable Term given, Term term) {
      this.given = given;
      this.term = term;
    }

    public boolean meetsGiven(long aLog, long bLog) {
      point.metUndefined = false;
      return given == null || satisfies(given, aLog, bLog);
    }

    public boolean holds(long aLog, long bLog) {
      return satisfies(term, aLog, bLog);
    }

    /** Whether the last call took a comparison as false because it divided by zero. */
    public boolean metUndefined() {
      return point.metUndefined;
    }

    public TraceArguments traces() {
      return point.traces();
    }

    private boolean satisfies(Term condition, long aLog, long bLog) {
      point.set(0, aLog);
      point.set(1, bLog);
      return point.satisfies(condition);
    }
  }
}
