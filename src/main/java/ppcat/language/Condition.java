package ppcat.language;

import java.util.List;
import java.util.Optional;
import ppcat.algebra.Domain;
import ppcat.field.Field;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.ConstantParts;
import ppcat.language.eval.Extensions;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.parse.Echo;
import ppcat.language.parse.Reading;
import ppcat.language.parse.Scope;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;

/**
 * A condition on a pair (a, b), written as in a paper. Immutable.
 *
 * @param texts as they were typed, with no polynomial
 * @param parameters a and b
 * @param given picks the pairs to which it applies
 */
public record Condition(
    CaseTexts texts, List<Parameter> parameters, Optional<Node> given, Node tree, Reading reading) {
  /** Throws {@link ExpressionException} for an error of syntax or type. */
  public static Condition parse(String text, List<String> definitions, List<String> givens) {
    Scope scope = Scope.ofPairs(definitions);
    Optional<Node> given = scope.given(givens);
    Node tree = scope.condition(text);
    Reading reading =
        new Echo(scope)
            .withNames(false)
            .with("given", given)
            .with("condition", Optional.of(tree))
            .reading();
    CaseTexts texts = new CaseTexts("", List.of(), definitions, givens, text);
    return new Condition(texts, scope.parameters(), given, tree, reading);
  }

  public Compiled compile(Field field, Extensions names) {
    return compile(Domain.of(field.id()), names);
  }

  /** Throws {@link ExpressionException} if an integer in it has no fit value for this field. */
  public Compiled compile(Domain field, Extensions names) {
    // What --given lets through is known only pair by pair, and a fault then shows at its pair.
    return Compiled.of(tree, given.orElse(tree), field, names);
  }

  /** A tree in a and b, for one field and one thread. It is quickest while a stays the same. */
  public record Compiled(Bindings point, Term term) {
    /** Throws {@link ExpressionException} if an integer in {@code checked} has no fit value. */
    public static Compiled of(Node tree, Node checked, Domain field, Extensions names) {
      new ConstantParts(new TermCompiler(field, names)).showFaults(checked);
      TermCompiler compiler = new TermCompiler(field, names);
      return new Compiled(compiler.point(), compiler.compileForEachCase(tree, 2));
    }

    public boolean holds(long aLog, long bLog) {
      point.set(0, aLog);
      point.set(1, bLog);
      return point.satisfies(term);
    }

    /** For an element: its log, or {@link Term#UNDEFINED}. */
    public long value(long aLog, long bLog) {
      point.set(0, aLog);
      point.set(1, bLog);
      return term.value();
    }
  }
}
