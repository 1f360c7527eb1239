package ppcat.search.cases;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.LogField;
import ppcat.base.Cancellation;
import ppcat.language.ParsedCases;
import ppcat.language.eval.Bindings;
import ppcat.language.eval.SetMembers;
import ppcat.language.eval.Steps;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Parameter;
import ppcat.search.SlopeSieve;
import ppcat.search.additive.Translates;
import ppcat.search.orbits.Level;
import ppcat.search.orbits.Symmetries;
import ppcat.search.orbits.Symmetry;
import ppcat.search.orbits.Twist;

/**
 * Goes through the first case of each orbit of the moving parameters, in order, for the present
 * values of the others. A case's weight is the size of its orbit: the product, over the parameters,
 * of the number of values to which the symmetries that fix the earlier ones take that one.
 */
final class OrbitWalker {
  private static final int PLACES_PER_POLL = 64;

  /** A shorter side is walked in less time than its translations are found. */
  private static final int SHORTEST_TRANSLATED = 12;

  private final List<Parameter> moving;
  private final int firstMoving;
  private final Bindings point;
  private final OrbitBox box;
  private final SetMembers[] sets;
  private final CaseVisitor visitor;
  private final VerdictStream verdicts;
  private final @Nullable SlopeSieve sieve;
  private final Steps steps;
  private final @Nullable Translates[] translates;
  private final Twist noTwist;

  /** The factor of the weight that each parameter but the last gives. */
  private final long[] factors;

  /** The values before the last parameter that the sieve was last asked about, and its answer. */
  private long @Nullable [] sievedRow;

  private boolean isSieved;

  /** The share of all choices that the walk has accounted for. */
  private double covered;

  OrbitWalker(
      ParsedCases cases, TermCompiler compiler, SearchRequest request, CaseVisitor visitor) {
    int parameters = cases.parameters().size();
    firstMoving = Symmetries.firstMoving(cases);
    moving = cases.parameters().subList(firstMoving, parameters);
    point = compiler.point();
    box = new OrbitBox(cases, compiler, request);
    sets =
        moving.stream()
            .map(each -> SetMembers.of(each.set(), false, compiler))
            .toArray(SetMembers[]::new);
    this.visitor = visitor;
    verdicts = visitor.verdicts;
    factors = new long[moving.size()];
    steps = new Steps(compiler.loops(), PLACES_PER_POLL);
    sieve = sieveFor(cases, compiler, request);
    // Translations serve only counts: a row or a counterexample stands for its orbit alone.
    boolean onlyCounts = request.onlyCountsOrbits() && cases.condition().isEmpty();
    translates = new Translates[moving.size()];
    Arrays.setAll(
        translates,
        i ->
            onlyCounts && Translates.canMove(moving.get(i), cases.polynomial())
                ? new Translates(cases, firstMoving + i, compiler)
                : null);
    noTwist = new Twist(1, new long[moving.size()], 1);
  }

  static @Nullable SlopeSieve sieveFor(
      ParsedCases cases, TermCompiler compiler, SearchRequest request) {
    return request.stored() == null && cases.asksFirstForAPermutation()
        ? SlopeSieve.of(cases.polynomial(), compiler, cases.parameters().size() - 1).orElse(null)
        : null;
  }

  /**
   * Cuts the box into so many parts, and walks those from one up to, but not including, another.
   *
   * @return the share of all the choices that they account for
   */
  double walk(long fromPart, long toPart, long parts) {
    Symmetry symmetry = box.load();
    visitor.symmetry = symmetry;
    covered = 0;
    long from = cut(fromPart, parts);
    long to = cut(toPart, parts);
    if (from < to) {
      choose(0, symmetry.first(), symmetry.twist(moving.size()), from, to, 1);
    }
    return covered;
  }

  private long cut(long part, long parts) {
    if (part == 0 || part == parts) {
      return part == 0 ? 0 : box.cells();
    }
    return BigInteger.valueOf(box.cells())
        .multiply(BigInteger.valueOf(part))
        .divide(BigInteger.valueOf(parts))
        .longValue();
  }

  /**
   * The share is that of the choices which have the present values before this index, or images of
   * them.
   */
  private void choose(int index, Level level, Twist twist, long from, long to, double share) {
    SetMembers set = sets[index];
    if (!set.load()) {
      // Several slices may share this choice, and the first one counts it.
      if (from == 0) {
        verdicts.scaleBy(factors, index);
        verdicts.acceptUndefined(() -> "the set " + NodeText.of(moving.get(index).set()), 1);
        covered += share;
      }
      return;
    }
    List<Translates.Leader> leaders = leaders(index, level, twist);
    if (!leaders.isEmpty()) {
      walkLeaders(index, level, leaders, from, to, share);
      return;
    }
    long stride = box.stride(index);
    long end = Math.min(box.side(index, level), (to - 1) / stride + 1);
    if (level.isLast()) {
      covered += share * (double) Math.max(0, end - from) / (double) box.side(index, level);
      walkRow(index, level, twist, from, end);
      return;
    }
    for (long place = from / stride; place < end; place++) {
      if (place % PLACES_PER_POLL == 0) {
        Cancellation.poll();
      }
      long log = box.logAt(index, place);
      int cycle = twist.cycleLength(level, log);
      factors[index] = weight(level, log, cycle);
      long innerFrom = Math.max(0, from - place * stride);
      long innerTo = Math.min(stride, to - place * stride);
      double innerShare = share * (double) factors[index] / (double) set.size();
      if (cycle > 0 && take(index, place)) {
        choose(
            index + 1,
            level.next(log),
            twist.fixing(level, log, cycle),
            innerFrom,
            innerTo,
            innerShare);
      } else {
        covered += innerShare * (double) (innerTo - innerFrom) / (double) stride;
      }
    }
  }

  /** One value of each class under translations, or none if those do not serve here. */
  private List<Translates.Leader> leaders(int index, Level level, Twist twist) {
    long side = box.side(index, level);
    Translates classes = translates[index];
    return classes == null || side < SHORTEST_TRANSLATED
        ? List.of()
        : classes.leaders(
            sets[index], side, level.modulus, twist.multiplier(), twist.offsets()[index]);
  }

  /** The leaders are spread evenly over the places of the side, so that slices share the work. */
  private void walkLeaders(
      int index, Level level, List<Translates.Leader> leaders, long from, long to, double share) {
    long stride = box.stride(index);
    long gap = box.side(index, level) / leaders.size() * stride;
    for (long i = from / gap; i < leaders.size() && i * gap < to; i++) {
      long innerFrom = Math.max(0, from - i * gap);
      if (innerFrom >= stride) {
        continue;
      }
      Cancellation.poll();
      Translates.Leader leader = leaders.get((int) i);
      double innerShare = share * (double) leader.weight() / (double) sets[index].size();
      point.set(firstMoving + index, leader.log());
      if (level.isLast()) {
        covered += innerShare;
        verdicts.scaleBy(factors, index);
        visitor.visit(leader.weight(), false);
      } else {
        factors[index] = leader.weight();
        long innerTo = Math.min(stride, to - i * gap);
        choose(index + 1, level.next(leader.log()), noTwist, innerFrom, innerTo, innerShare);
      }
    }
  }

  /** The places of the last parameter. */
  private void walkRow(int index, Level level, Twist twist, long from, long end) {
    verdicts.scaleBy(factors, index);
    SlopeSieve struck = from < end && sieves(index, level, twist) ? sieve : null;
    boolean inBulk =
        struck != null
            && verdicts.onlyCounts()
            && !visitor.keepsEveryCase
            && moving.get(index).set() instanceof Node.Subgroup;
    long oneByOne = inBulk ? Math.min(end, box.placeFrom(index, 0)) : end;
    for (long step = steps.start(oneByOne - from); steps.include(step); step++) {
      long place = from + step;
      long log = box.logAt(index, place);
      int cycle = twist.cycleLength(level, log);
      if (cycle > 0 && take(index, place)) {
        visitor.visit(
            weight(level, log, cycle),
            struck != null && log != LogField.ZERO && struck.isStruck(log));
      }
    }
    if (struck != null && inBulk) {
      walkSurvivors(index, level, twist, struck, Math.max(from, oneByOne), end);
    }
  }

  /**
   * Every place is a case with its translates, and only those that the sieve left may be matches.
   */
  private void walkSurvivors(
      int index, Level level, Twist twist, SlopeSieve struck, long from, long end) {
    verdicts.count(CaseTally.Count.CASES, (end - from) * level.orbitLength());
    for (long step = steps.start(end - from); steps.include(step); ) {
      long log = box.logAt(index, from + step);
      if (struck.isStruck(log)) {
        step = box.placeFrom(index, struck.nextUnstruck(log)) - from;
        continue;
      }
      int cycle = twist.cycleLength(level, log);
      if (cycle > 0 && take(index, from + step)) {
        visitor.visitCounted(weight(level, log, cycle));
      }
      step++;
    }
  }

  /** A row that is cut into several slices is sieved once by each walker that gets one of them. */
  private boolean sieves(int index, Level level, Twist twist) {
    if (sieve == null) {
      return false;
    }
    long[] row = point.values(firstMoving + index);
    if (!Arrays.equals(row, sievedRow)) {
      try {
        isSieved = sieve.sieve(level.modulus, Math.max(1, box.side(index, level) / twist.order()));
      } catch (ExpressionException fault) {
        // --given may keep every case of the row away from it. If not, a case will report it.
        isSieved = false;
      }
      sievedRow = row;
    }
    return isSieved;
  }

  /** Binds the value at this place, and returns false if it has been taken out of the set. */
  private boolean take(int index, long place) {
    long log = sets[index].get(place);
    if (log != SetMembers.NONE) {
      visitor.rank[firstMoving + index] = log;
      point.set(firstMoving + index, log);
    }
    return log != SetMembers.NONE;
  }

  private static long weight(Level level, long log, int cycleLength) {
    return log == LogField.ZERO ? 1 : level.orbitLength() * cycleLength;
  }
}
