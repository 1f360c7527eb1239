package ppcat.language.parse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ppcat.base.Texts;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Place;

/** Says how the texts of a {@link Scope} were understood. */
public final class Echo {
  private final Scope scope;
  private final List<String> lines = new ArrayList<>();

  public Echo(Scope scope) {
    this.scope = scope;
  }

  /** Adds a line for a text, if it was given. */
  public Echo with(String label, Optional<Node> tree) {
    tree.ifPresent(node -> lines.add(label + ": " + NodeText.of(node)));
    return this;
  }

  /** Adds the field and the definitions, and if asked the parameters' sets. */
  public Echo withNames(boolean withRanges) {
    lines.add("field: " + field());
    for (Parameter parameter : withRanges ? scope.parameters() : List.<Parameter>of()) {
      boolean integerList = parameter.isInteger() && !parameter.set().mustHoldIntegers();
      lines.add(
          "for %s in %s%s"
              .formatted(
                  parameter.name(),
                  NodeText.of(parameter.set()),
                  integerList ? ", as integers" : ""));
    }
    scope
        .definitions
        .shown()
        .forEach((heading, value) -> lines.add("let " + heading + " = " + NodeText.of(value)));
    return this;
  }

  public Reading reading() {
    IntegerUses uses = scope.integerUses();
    uses.doubtfulEquations.stream()
        .map(equation -> "in Z, not mod p: " + Texts.excerpt(NodeText.of(equation)))
        .distinct()
        .forEach(lines::add);
    for (Node factor : uses.vanishingFactors) {
      scope.note(Parser.LOST_EXPONENT, factor);
    }
    Set<String> notes = new LinkedHashSet<>(scope.notes);
    long doubtful = uses.asCoefficients & uses.inEquations & ~uses.asIntegers;
    for (Parameter parameter : scope.parameters()) {
      if (parameter.isInteger() && (doubtful & 1L << parameter.slot()) != 0) {
        notes.add(
            "%1$s is an integer, so an equation in it is between integers, not mod p; for an element use --for '%1$s in F_p'"
                .formatted(parameter.name()));
      }
    }
    return new Reading(
        List.copyOf(lines),
        List.copyOf(notes),
        field(),
        List.copyOf(uses.coefficients),
        Map.copyOf(scope.notesForP));
  }

  /** The field that X runs over, such as F_{q^2}. */
  private String field() {
    Place at = new Place("", 0);
    return NodeText.of(
        Nodes.subgroup(
            Node.Subgroup.Kind.FIELD, scope.size == null ? scope.fieldSize(at) : scope.size, at));
  }
}
