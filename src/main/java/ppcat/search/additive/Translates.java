package ppcat.search.additive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import ppcat.algebra.LogField;
import ppcat.base.Cancellation;
import ppcat.language.ParsedCases;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Rewriter;

/**
 * Sorts the values of one parameter into classes that have the same counts, for the present values
 * of the earlier parameters. A translation of this parameter keeps the counts if, with one of X and
 * of the later parameters, it changes f by a constant and no condition at all. One thread uses it.
 */
public final class Translates {
  private static final long MOST_COSETS = 1 << 16;
  private static final long MOST_COSETS_REMEMBERED = 1 << 18;

  /** The first value of a class, and the number of values in it. */
  public record Leader(long log, long weight) {}

  private final ParsedCases cases;
  private final List<Parameter> fromHere;
  private final LogField field;
  private final Shifts shifts;
  private final Map<List<Long>, List<Leader>> remembered = new HashMap<>();
  private Subspace steps;

  /** The parameter at this slot must be one that {@linkplain #canMove can move}. */
  public Translates(ParsedCases cases, int slot, TermCompiler compiler) {
    this(cases, slot, compiler, rule -> true);
  }

  Translates(ParsedCases cases, int slot, TermCompiler compiler, Predicate<ShiftRule> heeds) {
    this.cases = cases;
    field = compiler.field();
    fromHere = cases.parameters().subList(slot, cases.parameters().size());
    List<Parameter> moved =
        fromHere.stream()
            .filter(each -> each.slot() == slot || runsOver(each, Node.Subgroup.Kind.FIELD))
            .toList();
    shifts = new Shifts(compiler, (1L << slot) - 1, moved, heeds);
    steps = Subspace.spannedBy(new long[0], field);
  }

  /** Whether a parameter runs over a subfield, with or without its 0, and is no coefficient. */
  public static boolean canMove(Parameter parameter, Node polynomial) {
    return (runsOver(parameter, Node.Subgroup.Kind.FIELD)
            || runsOver(parameter, Node.Subgroup.Kind.FIELD_WITHOUT_ZERO))
        && Rewriter.parts(polynomial, Node.Chain.class).stream()
            .filter(chain -> chain.link() == Node.Chain.Link.PRODUCT && chain.usesX())
            .flatMap(product -> product.operands().stream())
            .noneMatch(factor -> factor instanceof Node.Variable && factor.uses(parameter.slot()));
  }

  /** The amounts by which the parameter can be translated. */
  public Subspace steps() {
    if (!shifts.isCurrent()) {
      shifts.startProof();
      shifts.of(cases.polynomial(), shifts.ofX, false);
      cases.given().ifPresent(given -> shifts.of(given, shifts.ofX, true));
      cases.property().ifPresent(property -> shifts.of(property, shifts.ofX, true));
      fromHere.forEach(shifts::keepInItsSet);
      if (shifts.space.solve()) {
        steps = shifts.space.imageOf(shifts.ofParameter(fromHere.get(0)));
        remembered.clear();
      }
    }
    return steps;
  }

  /**
   * The classes in order, or none if there are no translations or over {@code most} cosets of them.
   * Cosets are joined by two maps of the logs that keep the counts too: x ↦ x + scaling, and x ↦
   * multiplier·x + offset.
   */
  public List<Leader> leaders(
      SetMembers set, long most, long scaling, long multiplier, long offset) {
    long size = steps().size();
    long cosets = (set.size() + 1) / size;
    if (size == 1 || cosets > Math.min(most, MOST_COSETS)) {
      return List.of();
    } else if (remembered.size() * cosets > MOST_COSETS_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(
        List.of(set.size(), scaling, multiplier, offset),
        absent -> classes(set, scaling, multiplier, offset));
  }

  private List<Leader> classes(SetMembers set, long scaling, long multiplier, long offset) {
    List<Leader> leaders = new ArrayList<>();
    Set<Long> cosets = new HashSet<>();
    Queue<Long> waiting = new ArrayDeque<>();
    long lackingZero = set.contains(LogField.ZERO) ? 0 : 1;
    for (long place = 0, left = set.size(); left > 0; place++) {
      Cancellation.poll();
      long weight = 0;
      for (Long log = set.get(place); log != null; log = waiting.poll()) {
        long coset = steps.cosetOf(log);
        if (cosets.add(coset)) {
          weight += steps.size() - (coset == LogField.ZERO ? lackingZero : 0);
          waiting.add(field.multiply(log, scaling % field.units()));
          waiting.add(field.multiply(field.power(log, multiplier), offset));
        }
      }
      if (weight > 0) {
        leaders.add(new Leader(set.get(place), weight));
        left -= weight;
      }
    }
    return leaders;
  }

  private static boolean runsOver(Parameter parameter, Node.Subgroup.Kind kind) {
    return parameter.set() instanceof Node.Subgroup set && set.kind() == kind;
  }
}
