package ppcat.expression;

import java.util.List;
import ppcat.field.Field;

/** A condition on a pair (a, b), written as in a paper. Immutable. */
public final class Condition {
  /** The names of the functions that a condition may use. */
  public static final List<String> FUNCTIONS = Dialect.CONDITION.functions();

  private final String text;
  private final Node tree;

  private Condition(String text, Node tree) {
    this.text = text;
    this.tree = tree;
  }

  /** Throws {@link ExpressionException} for an error of syntax or type. */
  public static Condition parse(String text) {
    return new Condition(text, Parser.parse(text, Dialect.CONDITION));
  }

  /** Throws {@link ExpressionException} if an integer in it has no fit value for this field. */
  public Compiled compile(Field field) {
    return new Compiled(new TermCompiler(text, field).compile(tree));
  }

  /** The condition for one field and one thread. It is quickest while a stays the same. */
  public static final class Compiled {
    private final TermCompiler.Term term;
    private final Bindings point = new Bindings();

    private Compiled(TermCompiler.Term term) {
      this.term = term;
    }

    public boolean holds(long aLog, long bLog) {
      point.a = aLog;
      point.b = bLog;
      point.metUndefined = false;
      return term.at(point) == 1;
    }

    /** Whether the last call took a comparison as false because it divided by zero. */
    public boolean metUndefined() {
      return point.metUndefined;
    }
  }
}
