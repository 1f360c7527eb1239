package ppcat.trinomial;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What the catalogue says about a pair, in the order of its tables. Every value is a {@code long}:
 * see {@link Kind}.
 */
public enum Column {
  /** The characteristic. */
  P(Kind.INTEGER, true),
  /** q = p^n, and a and b lie in the field with q^2 elements. */
  N(Kind.INTEGER, true),
  /** The coefficient a. */
  A(Kind.ELEMENT, false),
  /** The coefficient b, as a code. */
  B(Kind.ELEMENT, false),
  /** Whether f permutes the field; computed, never taken from the theorem. */
  IS_PP(Kind.BOOLEAN, true),
  /** The verdict of Theorem 1.1. */
  PREDICTED(Kind.BOOLEAN, true),
  /** a = g^a_log. */
  A_LOG(Kind.LOG, false),
  /** b = g^b_log. */
  B_LOG(Kind.LOG, false),
  /** Whether 1 + a*x^s1 + b*x^s2 vanishes at some x with x^(q+1) = 1. */
  HAS_ROOT(Kind.BOOLEAN, true),
  /** (ab)^q - a(N(b) - N(a)); for p = 2, b(1 + N(a) + N(b)) + a^(2q). */
  COND1_VALUE(Kind.ELEMENT, false),
  /** Whether cond1_value is 0. */
  COND1(Kind.BOOLEAN, true),
  /** 1 - 4N(b/a); for p = 2, N(b/a), plus 1 if N(b) = 1. */
  COND2_VALUE(Kind.ELEMENT, false),
  /** Whether cond2_value is a nonzero square in F_q; for p = 2, whether its trace to F_2 is 0. */
  COND2(Kind.BOOLEAN, true),
  /** For p above 3: whether a^(q-1) + 3b = 0. */
  ALT_COND1(Kind.BOOLEAN, true),
  /** For p above 3: whether -3*cond2_value is a nonzero square in F_q. */
  ALT_COND2(Kind.BOOLEAN, true),
  /** For p = 3: the constant term of the Williams discriminant Delta(Y). */
  DISC0(Kind.ELEMENT, false),
  /** For p = 3: the coefficient of Y in Delta(Y). */
  DISC1(Kind.ELEMENT, false),
  /** For p = 3: the coefficient of Y^2 in Delta(Y). */
  DISC2(Kind.ELEMENT, false),
  /** For p = 3: the coefficient of Y^3 in Delta(Y). */
  DISC3(Kind.ELEMENT, false),
  /** For p = 3: the coefficient of Y^4 in Delta(Y). */
  DISC4(Kind.ELEMENT, false),
  /** For p = 3: at how many of its q + 1 points the discriminant is a nonsquare. */
  DISC_NONSQUARES(Kind.INTEGER, true),
  /** For p = 3: at how many points it is zero. */
  DISC_ZEROS(Kind.INTEGER, true),
  /** For p = 3: at how many points it is a nonzero square; 0 for a permutation. */
  DISC_SQUARES(Kind.INTEGER, true),
  /** For p = 3: the case of the paper's proof that covers the pair, 1.1 to 3.2. */
  PROOF_CASE(Kind.CASE, true);

  /** How a column's value is held in a {@code long}. */
  public enum Kind {
    /** An integer as itself, which fits 32 bits. */
    INTEGER,
    /** An element's logarithm. */
    LOG,
    /** An element's code. */
    ELEMENT,
    /** 1 or 0. */
    BOOLEAN,
    /** 21 for case 2.1. */
    CASE
  }

  /** The value of a column that does not apply. */
  public static final long NULL = Long.MIN_VALUE;

  /** All columns, in order. */
  public static final List<Column> ALL = List.of(values());

  private final Kind kind;
  private final boolean constantOnOrbits;
  private final String label = name().toLowerCase(Locale.ROOT);

  @SuppressWarnings("EnumOrdinal") // The order is part of the catalogue's format.
  private final int index = ordinal();

  Column(Kind kind, boolean constantOnOrbits) {
    this.kind = kind;
    this.constantOnOrbits = constantOnOrbits;
  }

  /**
   * {@return the column with this name, in either case}
   *
   * @param name such as "is_pp"
   */
  public static Optional<Column> named(String name) {
    for (Column column : ALL) {
      if (column.label.equalsIgnoreCase(name)) {
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }

  /** {@return the name in SQL and in exports} */
  public String label() {
    return label;
  }

  /** {@return the position in a row, from 0} */
  public int index() {
    return index;
  }

  /** {@return how the value is held} */
  public Kind kind() {
    return kind;
  }

  /** {@return whether all pairs of an orbit share the value} */
  public boolean isConstantOnOrbits() {
    return constantOnOrbits;
  }

  /**
   * {@return whether the column has values for these polynomials, rather than {@link #NULL}}
   *
   * @param trinomials the field and the exponents
   */
  public boolean appliesTo(Trinomials trinomials) {
    return switch (this) {
      case P, N, A, B, IS_PP, A_LOG, B_LOG, HAS_ROOT -> true;
      case PREDICTED, COND1_VALUE, COND1, COND2_VALUE, COND2 -> trinomials.ofPaper();
      case ALT_COND1, ALT_COND2 -> trinomials.ofPaper() && trinomials.id().p() > 3;
      default -> trinomials.hasDiscriminant();
    };
  }
}
