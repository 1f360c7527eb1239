package ppcat.trinomial;

import org.jspecify.annotations.Nullable;
import ppcat.field.Field;

/**
 * Computes the {@link Column}s of one pair at a time, each only when it is asked for. PP status is
 * decided on the {@link Circle}. Not thread-safe.
 */
public final class PairValues {
  private final Trinomials trinomials;
  private final Field field;
  private final Theorem theorem;
  private final boolean[] applies = new boolean[Column.ALL.size()];

  // The helpers below hold tables of size q, so they are made on first use.
  private @Nullable Circle circle;
  private @Nullable DiscriminantCounts counts;
  private @Nullable Discriminant discriminant;

  private long aLog;
  private long bLog;
  private boolean decided;
  private boolean permutes;
  private boolean counted;
  private boolean expanded;

  /**
   * The columns' values for these trinomials, starting at a = b = 1.
   *
   * @param trinomials the field and the exponents
   */
  public PairValues(Trinomials trinomials) {
    this.trinomials = trinomials;
    field = trinomials.field();
    theorem = new Theorem(field);
    for (Column column : Column.ALL) {
      applies[column.index()] = column.appliesTo(trinomials);
    }
  }

  /**
   * Moves to a pair of nonzero elements.
   *
   * @param aLog the log of a
   * @param bLog the log of b
   * @return this object
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public PairValues at(long aLog, long bLog) {
    Logs.checkPair(aLog, bLog, field.units());
    this.aLog = aLog;
    this.bLog = bLog;
    decided = false;
    counted = false;
    expanded = false;
    return this;
  }

  /**
   * {@return the value of a column, held as its {@link Column.Kind} says, or {@link Column#NULL}}
   *
   * @param column any column
   */
  public long get(Column column) {
    if (!applies[column.index()]) {
      return Column.NULL;
    }
    return switch (column) {
      case P -> field.id().p();
      case N -> field.id().n();
      case A -> field.code(aLog);
      case B -> field.code(bLog);
      case IS_PP -> bit(permutes());
      case PREDICTED -> bit(theorem.predicted(aLog, bLog));
      case A_LOG -> aLog;
      case B_LOG -> bLog;
      case HAS_ROOT -> bit(circle().hasRoot(aLog, bLog));
      case COND1_VALUE -> field.code(theorem.cond1Value(aLog, bLog));
      case COND1 -> bit(theorem.cond1(aLog, bLog));
      case COND2_VALUE -> field.code(theorem.cond2Value(aLog, bLog));
      case COND2 -> bit(theorem.cond2(aLog, bLog));
      case ALT_COND1 -> bit(theorem.altCond1(aLog, bLog));
      case ALT_COND2 -> bit(theorem.altCond2(aLog, bLog));
      case DISC0, DISC1, DISC2, DISC3, DISC4 ->
          field.code(discriminant().coefficient(column.index() - Column.DISC0.index()));
      case DISC_NONSQUARES -> counts().nonsquares();
      case DISC_ZEROS -> counts().zeros();
      case DISC_SQUARES -> counts().squares();
      case PROOF_CASE -> ProofCase.number(field, aLog, bLog);
    };
  }

  private boolean permutes() {
    if (!decided) {
      permutes = circle().permutes(aLog, bLog);
      decided = true;
    }
    return permutes;
  }

  private Circle circle() {
    if (circle == null) {
      circle = new Circle(trinomials);
    }
    return circle;
  }

  private Discriminant discriminant() {
    if (discriminant == null) {
      discriminant = new Discriminant(field);
    }
    boolean current = expanded;
    expanded = true;
    return current ? discriminant : discriminant.of(aLog, bLog);
  }

  private DiscriminantCounts counts() {
    if (counts == null) {
      counts = new DiscriminantCounts(field);
    }
    boolean current = counted;
    counted = true;
    return current ? counts : counts.of(aLog, bLog);
  }

  private static long bit(boolean value) {
    return value ? 1 : 0;
  }
}
