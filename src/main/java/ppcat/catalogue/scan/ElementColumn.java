package ppcat.catalogue.scan;

/**
 * Says that a column of a result, or of a user's table, holds the codes of field elements. A code
 * means nothing without its field, so this also says where a row has its p and its n.
 *
 * @param mixed whether some of its values may be plain integers
 */
public record ElementColumn(boolean mixed, Source p, Source n) {
  /**
   * Where p or n comes from. It may be known in both ways, or in neither.
   *
   * @param position the column that has it, or −1
   * @param value its value in every row, or 0
   */
  public record Source(int position, int value) {
    public static Source column(int position) {
      return new Source(position, 0);
    }

    boolean isKnown() {
      return position >= 0 || value > 0;
    }
  }

  /** Whether every value is an element of a known field. */
  public boolean isCertain() {
    return !mixed && p.isKnown() && n.isKnown();
  }

  /** What is still sure once other rows may have come in: only what each row says itself. */
  public ElementColumn afterChanges() {
    return new ElementColumn(mixed, Source.column(p.position), Source.column(n.position));
  }
}
