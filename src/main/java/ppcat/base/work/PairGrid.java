package ppcat.base.work;

/**
 * Cuts a rectangle of (a, b) into numbered cells, in the order of a and then b. A cell is several
 * whole rows, or a part of one.
 */
public record PairGrid(long height, long width, long pairsPerCell) {
  /** Half-open ranges. */
  public record Cell(long fromA, long toA, long fromB, long toB) {}

  public long cells() {
    return ceilingDivide(height, rowsPerCell()) * cellsPerRow();
  }

  public Cell cell(long number) {
    long a = number / cellsPerRow() * rowsPerCell();
    long b = number % cellsPerRow() * pairsPerCell;
    return new Cell(a, Math.min(height, a + rowsPerCell()), b, Math.min(width, b + pairsPerCell));
  }

  private long rowsPerCell() {
    return Math.max(1, pairsPerCell / width);
  }

  private long cellsPerRow() {
    return ceilingDivide(width, pairsPerCell);
  }

  private static long ceilingDivide(long x, long y) {
    return (x + y - 1) / y;
  }
}
