package ppcat.expression;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ppcat.support.Texts;

/** What the parsers notice along the way, over all the texts of one command. */
final class Remarks {
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Node> traces = new ArrayList<>();

  /** The parameters, as bits, that occur where only an integer can stand. */
  long usedAsIntegers;

  /** Those that occur in an integer that is then taken mod p. */
  long usedAsCoefficients;

  /** Those that occur in an equation between integers. */
  long equatedAsIntegers;

  /** The parameters that run over F_{q²}^* only because nothing else was said of them. */
  final List<Parameter> undeclared = new ArrayList<>();

  /** The cure, if a node is no integer because of a parameter that has no range. */
  String hintForAnInteger(Node node) {
    return undeclared.stream()
        .filter(parameter -> node.uses(parameter.slot()))
        .findFirst()
        .map(
            parameter ->
                "; say what %1$s is, as in --for '%1$s in 1..q' or --let '%1$s = n'"
                    .formatted(parameter.name()))
        .orElse("");
  }

  /** A note for the user, where the node stands for the %s in it. */
  void note(String form, Node node) {
    notes.add(form.replace("%s", Texts.excerpt(NodeText.of(node))));
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /**
   * The index that the next trace(…) would get among {@link TraceArguments}, or −1 if it is full.
   */
  int nextTraceIndex() {
    return traces.size() < Long.SIZE ? traces.size() : -1;
  }

  void addTrace(Node trace) {
    traces.add(trace);
  }

  List<Node> traces() {
    return List.copyOf(traces);
  }
}
