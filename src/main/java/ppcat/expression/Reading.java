package ppcat.expression;

import java.util.List;
import java.util.stream.IntStream;
import ppcat.support.Texts;

/**
 * How some input was understood, to be shown to whoever typed it.
 *
 * @param lines each part, fully bracketed
 * @param notes on spellings that may not mean what was intended
 * @param traces each trace(…), at its index among {@link TraceArguments}
 */
public record Reading(List<String> lines, List<String> notes, List<Node> traces) {
  /** A note for each trace whose argument never left F_q. */
  public List<String> notesOn(TraceArguments arguments) {
    return IntStream.range(0, traces.size())
        .filter(arguments::stayedInside)
        .mapToObj(index -> Texts.excerpt(NodeText.of(traces.get(index))))
        .distinct()
        .map(
            trace ->
                "the argument of %s always lay in F_q, where trace(x) is just 2x; abs_trace may be meant"
                    .formatted(trace))
        .toList();
  }
}
