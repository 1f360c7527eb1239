package ppcat.io.input;

import java.util.List;
import ppcat.base.ElementText;
import ppcat.field.FieldId;
import ppcat.language.notation.Elements;
import ppcat.trinomial.Column;

/**
 * Finds whether a column holds elements as ppcat prints them, in the field of each row's p and n.
 */
final class ElementEvidence {
  private final int position;
  private final int p;
  private final int n;
  private boolean possible;
  private boolean hasG;

  ElementEvidence(Header header, int position, boolean allowed) {
    this.position = position;
    p = header.position(Column.P);
    n = header.position(Column.N);
    possible = allowed && header.hasPAndN();
  }

  void add(List<String> cells) {
    String cell = cells.get(position);
    if (possible && !cell.isEmpty()) {
      hasG |= cell.contains("g");
      try {
        possible = (Elements.isDigits(cell) || ElementText.isInG(cell)) && code(cells) >= 0;
      } catch (IllegalArgumentException | ArithmeticException noFieldOrNoElement) {
        possible = false;
      }
    }
  }

  /** Whether every cell can be an element. Codes alone can be integers just as well. */
  boolean isPossible() {
    return possible;
  }

  boolean isSpelled() {
    return possible && hasG;
  }

  long code(List<String> cells) {
    FieldId field =
        new FieldId(
            Math.toIntExact(SpreadsheetNumbers.whole(cells.get(p))),
            Math.toIntExact(SpreadsheetNumbers.whole(cells.get(n))));
    return Elements.parse(field, cells.get(position));
  }
}
