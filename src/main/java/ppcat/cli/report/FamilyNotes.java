package ppcat.cli.report;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.base.Texts;
import ppcat.catalogue.census.Family;
import ppcat.field.FieldId;
import ppcat.language.notation.Notation;
import ppcat.language.parse.Scope;
import ppcat.language.text.Dialect;
import ppcat.language.tree.ExpressionException;
import ppcat.search.CasePolynomial;
import ppcat.search.measure.Measures;
import ppcat.trinomial.Trinomials;

/** Says which polynomials classify decides, and warns if the user's own column names others. */
final class FamilyNotes {
  private final Family family;
  private final Consumer<String> notes;

  /** Where the user's column polynomial is; −1 if there is none, or once it has had its note. */
  private int column;

  private long row;

  FamilyNotes(Family family, List<String> ownNames, Consumer<String> notes) {
    this.family = family;
    this.notes = notes;
    column = ownNames.indexOf("polynomial");
    notes.accept(
        "is_pp is for X(1 + aX^(s1(q-1)) + bX^(s2(q-1))) with s1,s2 = %s; --family names other exponents"
            .formatted(family));
  }

  /** Takes each row in turn, which begins with the user's own cells. */
  void check(@Nullable Object[] cells, FieldId field, long aLog, long bLog) {
    row++;
    if (column < 0 || cells[column] == null) {
      return;
    }
    String text = String.valueOf(cells[column]);
    Trinomials trinomials = family.over(field);
    String difference =
        "(%s) - X*(1 + g^%s*X^(%s*(q-1)) + g^%s*X^(%s*(q-1)))"
            .formatted(text, aLog, trinomials.s1(), bLog, trinomials.s2());
    String relation = "is not";
    try {
      CasePolynomial f =
          CasePolynomial.fixed(
              Scope.parse(difference, Dialect.POLYNOMIAL),
              Measures.compiler(Domain.of(field), Notation.UNSTATED));
      if (f.reduced().filter(reduced -> reduced.terms() == 0).isPresent()) {
        return;
      }
    } catch (ExpressionException unreadable) {
      relation = "cannot be read as";
    }
    column = -1;
    notes.accept(
        "in row %s the column polynomial has '%s', which %s the polynomial that is_pp is for; search decides any polynomial"
            .formatted(row, Texts.excerpt(text), relation));
  }
}
