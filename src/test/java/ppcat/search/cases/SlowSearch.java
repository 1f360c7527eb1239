package ppcat.search.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import ppcat.language.ParsedCases;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Sort;
import ppcat.search.slow.SlowEvaluator;
import ppcat.search.slow.SlowMeasures;

/** A whole search on the second evaluator alone. */
public final class SlowSearch {
  private SlowSearch() {}

  public static SlowEvaluator evaluator(FieldCases field, long[] values) {
    TermCompiler names = field.compiler();
    return new SlowEvaluator(
        field.domain(), name -> names.compile(name).value(), values, Long.MAX_VALUE / 2);
  }

  /** The shown values, as {@link CaseJudge#shown} gives them. */
  public static Object[] shown(ParsedCases cases, SlowEvaluator slow) {
    return cases.shown().stream().map(column -> cell(column.value(), slow)).toArray();
  }

  static CaseOutcome outcome(ParsedCases cases, SlowEvaluator slow) {
    if (!cases.given().map(slow::holds).orElse(true)) {
      return CaseOutcome.LEFT_OUT;
    } else if (SlowMeasures.of(cases.polynomial(), slow).isEmpty()) {
      return CaseOutcome.UNDEFINED;
    }
    boolean matches =
        cases
            .property()
            .map(slow::holds)
            .orElseGet(() -> SlowMeasures.permutes(cases.polynomial(), null, slow));
    return CaseOutcome.of(matches, cases.condition().map(slow::holds).orElse(matches));
  }

  /** Every choice of the parameters, in order. */
  static List<long[]> choices(FieldCases field, List<Parameter> parameters) {
    TermCompiler compiler = field.compiler();
    List<long[]> all = List.of(new long[0]);
    for (Parameter parameter : parameters) {
      SetMembers set = SetMembers.of(parameter.set(), parameter.isInteger(), compiler);
      List<long[]> longer = new ArrayList<>();
      for (long[] start : all) {
        compiler.point().set(start);
        for (long place = 0; set.load() && place < set.size(); place++) {
          if (set.get(place) != SetMembers.NONE) {
            longer.add(
                LongStream.concat(LongStream.of(start), LongStream.of(set.get(place))).toArray());
          }
        }
      }
      all = longer;
    }
    return all;
  }

  private static Object cell(Node node, SlowEvaluator slow) {
    if (node.isInteger()) {
      return slow.integer(node).isDefined() ? slow.integer(node) : null;
    } else if (node.sort() == Sort.BOOLEAN) {
      return slow.holds(node);
    }
    return slow.element(node) == SlowEvaluator.UNDEFINED ? null : slow.element(node);
  }
}
