package ppcat.search.suggest;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ppcat.base.Cancellation;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;

/** Parses proposals as check would, and evaluates them on examples. */
final class AtomTester {
  private final CaseTexts texts;
  private final Map<String, Optional<Node>> trees = new HashMap<>();
  private final IdentityHashMap<Examples, TermCompiler> compilers = new IdentityHashMap<>();

  AtomTester(CaseTexts texts) {
    this.texts = texts;
  }

  /** The proposals that have a meaning with the user's names. */
  Stream<Atom> atoms(List<Proposal> proposals) {
    return proposals.stream()
        .flatMap(
            proposal ->
                trees
                    .computeIfAbsent(proposal.text(), this::parse)
                    .map(tree -> new Atom(tree, proposal.cost()))
                    .stream());
  }

  /** The rows, among those given, that pass a test. */
  BitSet passing(Node tree, Examples field, BitSet rows) {
    Predicate<long[]> test = test(tree, field);
    BitSet kept = new BitSet();
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      if (row % 4096 == 0) {
        Cancellation.poll();
      }
      kept.set(row, test.test(field.cases().get(row)));
    }
    return kept;
  }

  /** A test that has no meaning in a case is false there. */
  Predicate<long[]> test(Node tree, Examples field) {
    TermCompiler compiler = compilers.computeIfAbsent(field, each -> each.field().compiler());
    Term term = compiler.compile(tree);
    return values -> {
      compiler.point().set(values);
      try {
        return term.value() == 1;
      } catch (ExpressionException fault) {
        return false;
      }
    };
  }

  private Optional<Node> parse(String text) {
    try {
      return ParsedCases.of(texts.withCondition(text)).condition();
    } catch (ExpressionException fault) {
      return Optional.empty();
    }
  }
}
