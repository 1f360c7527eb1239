package ppcat.trinomial;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What the catalogue says about a pair, in the order of its tables. Every value is a {@code long}:
 * see {@link Kind}. schema/tables.sql gives the meanings.
 */
public enum Column {
  P(Kind.INTEGER, true),
  N(Kind.INTEGER, true),
  A(Kind.ELEMENT, false),
  B(Kind.ELEMENT, false),
  IS_PP(Kind.BOOLEAN, true),
  PREDICTED(Kind.BOOLEAN, true),
  A_LOG(Kind.LOG, false),
  B_LOG(Kind.LOG, false),
  HAS_ROOT(Kind.BOOLEAN, true),
  COND1_VALUE(Kind.ELEMENT, false),
  COND1(Kind.BOOLEAN, true),
  COND2_VALUE(Kind.ELEMENT, false),
  COND2(Kind.BOOLEAN, true),
  ALT_COND1(Kind.BOOLEAN, true),
  ALT_COND2(Kind.BOOLEAN, true),
  DISC0(Kind.ELEMENT, false),
  DISC1(Kind.ELEMENT, false),
  DISC2(Kind.ELEMENT, false),
  DISC3(Kind.ELEMENT, false),
  DISC4(Kind.ELEMENT, false),
  DISC_NONSQUARES(Kind.INTEGER, true),
  DISC_ZEROS(Kind.INTEGER, true),
  DISC_SQUARES(Kind.INTEGER, true),
  PROOF_CASE(Kind.CASE, true);

  /** How a column's value is held in a {@code long}. */
  public enum Kind {
    /** As itself; it fits 32 bits. */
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

  /** The column with this name, in either case. */
  public static Optional<Column> named(String name) {
    for (Column column : ALL) {
      if (column.label.equalsIgnoreCase(name)) {
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }

  /** The name in SQL and in exports. */
  public String label() {
    return label;
  }

  /** The position in a row, from 0. */
  public int index() {
    return index;
  }

  /** How the value is held. */
  public Kind kind() {
    return kind;
  }

  /** Whether all pairs of an orbit share the value. */
  public boolean isConstantOnOrbits() {
    return constantOnOrbits;
  }

  /** Whether the column has values for these polynomials, rather than {@link #NULL}. */
  public boolean appliesTo(Trinomials trinomials) {
    return switch (this) {
      case P, N, A, B, IS_PP, A_LOG, B_LOG, HAS_ROOT -> true;
      case PREDICTED, COND1_VALUE, COND1, COND2_VALUE, COND2 -> trinomials.ofPaper();
      case ALT_COND1, ALT_COND2 -> trinomials.ofPaper() && trinomials.id().p() > 3;
      default -> trinomials.hasDiscriminant();
    };
  }
}
