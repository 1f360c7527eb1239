package ppcat.search.slow;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.LogField;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;

/** A set of logs or of integers: its members, each once, and the test of one value. */
record SlowSet(Supplier<LongStream> members, LongPredicate contains) {
  /** The members of a set, or null if it is undefined. */
  static @Nullable SlowSet of(Node.SetNode set, boolean ofIntegers, SlowEvaluator slow) {
    return set.match(
            subgroup -> subgroup(subgroup, slow),
            listed -> listed(listed, ofIntegers, slow),
            range -> range(range, slow),
            difference -> difference(difference, ofIntegers, slow))
        .map(
            found ->
                new SlowSet(() -> found.members.get().peek(each -> slow.spend(1)), found.contains))
        .orElse(null);
  }

  boolean anyMatch(LongPredicate test) {
    return members.get().anyMatch(test);
  }

  private static Optional<SlowSet> subgroup(Node.Subgroup set, SlowEvaluator slow) {
    LogField field = slow.field;
    long size = slow.integer(set.size()).small();
    boolean isField = set.kind() != Node.Subgroup.Kind.ROOTS_OF_UNITY;
    long order = isField ? size - 1 : size;
    if (isField ? !field.spec().hasSubfield(size) : order <= 0 || field.units() % order != 0) {
      return Optional.empty();
    }
    boolean hasZero = set.kind() == Node.Subgroup.Kind.FIELD;
    return Optional.of(
        new SlowSet(
            () ->
                LongStream.range(hasZero ? -1 : 0, order)
                    .map(i -> i < 0 ? LogField.ZERO : i * (field.units() / order)),
            log -> log == LogField.ZERO ? hasZero : field.power(log, order) == LogField.ONE));
  }

  private static Optional<SlowSet> listed(Node set, boolean ofIntegers, SlowEvaluator slow) {
    List<OptionalLong> values =
        set.operands().stream().map(each -> slow.member(each, ofIntegers)).distinct().toList();
    return values.contains(OptionalLong.empty())
        ? Optional.empty()
        : Optional.of(
            new SlowSet(
                () -> values.stream().mapToLong(OptionalLong::getAsLong),
                value -> values.contains(OptionalLong.of(value))));
  }

  private static Optional<SlowSet> range(Node.Range set, SlowEvaluator slow) {
    long first = slow.integer(set.lower()).ceiling().small();
    long last = slow.integer(set.upper()).floor().small();
    return first == Fraction.NOT_SMALL || last == Fraction.NOT_SMALL
        ? Optional.empty()
        : Optional.of(
            new SlowSet(
                () -> LongStream.rangeClosed(first, last),
                value -> first <= value && value <= last));
  }

  private static Optional<SlowSet> difference(
      Node.Difference set, boolean ofIntegers, SlowEvaluator slow) {
    SlowSet whole = of(set.whole(), ofIntegers, slow);
    SlowSet removed = of(set.removed(), ofIntegers, slow);
    return whole == null || removed == null
        ? Optional.empty()
        : Optional.of(
            new SlowSet(
                () -> whole.members.get().filter(removed.contains.negate()),
                whole.contains.and(removed.contains.negate())));
  }
}
