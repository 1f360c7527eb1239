package ppcat.catalogue.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.language.Condition;
import ppcat.language.eval.Term;
import ppcat.language.notation.Elements;
import ppcat.language.parse.Scope;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.Sort;
import ppcat.search.measure.Measures;

/** Evaluates the language for SQL, at the codes of a and b. Each thread keeps what it compiled. */
final class PairTexts {
  private record Key(String text, boolean isCondition, FieldId field) {}

  private static final int MOST_COMPILATIONS = 64;
  private static final ThreadLocal<Map<Key, Condition.Compiled>> COMPILED =
      ThreadLocal.withInitial(HashMap::new);

  private PairTexts() {}

  static boolean holds(String text, Field field, long a, long b) {
    return compiled(new Key(text, true, field.id())).holds(field.log(a), field.log(b));
  }

  /** A code, or null where the text is undefined. */
  static @Nullable Long element(String text, Field field, long a, long b) {
    long log = compiled(new Key(text, false, field.id())).value(field.log(a), field.log(b));
    return log == Term.UNDEFINED ? null : field.code(log);
  }

  private static Condition.Compiled compiled(Key key) {
    Map<Key, Condition.Compiled> compiled = COMPILED.get();
    if (compiled.size() > MOST_COMPILATIONS) {
      compiled.clear();
    }
    return compiled.computeIfAbsent(key, PairTexts::compile);
  }

  private static Condition.Compiled compile(Key key) {
    Scope scope = Scope.ofPairs(List.of());
    Node tree =
        key.isCondition()
            ? scope.condition(key.text())
            : requireElement(scope.anything(key.text(), 0));
    return Condition.Compiled.of(
        tree, tree, Domain.of(key.field()), new Measures(Elements.strictNames()));
  }

  /** An integer such as −1 is taken mod p, but nobody who asks for a measure means that. */
  private static Node requireElement(Node tree) {
    if (tree.sort() == Sort.BOOLEAN) {
      throw tree.error("gf_eval gives an element; for a condition, use holds");
    } else if (tree.isInteger()
        && Rewriter.parts(tree, Node.Call.class).stream().anyMatch(Builtin::isMeasure)) {
      throw tree.error("gf_eval gives an element, and would take this mod p; compare it in holds");
    }
    return tree;
  }
}
