package ppcat.catalogue.engine.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.h2.command.query.Select;
import org.h2.expression.Expression;
import org.h2.expression.ExpressionColumn;
import org.h2.expression.ExpressionList;
import org.h2.expression.ValueExpression;
import org.h2.expression.condition.Comparison;
import org.h2.value.ValueRow;
import ppcat.catalogue.engine.analysis.Origin.Role;
import ppcat.catalogue.engine.tree.H2PrivateField;
import ppcat.catalogue.engine.tree.SqlOperators;
import ppcat.catalogue.engine.tree.StatementParts;
import ppcat.catalogue.scan.Intervals;
import ppcat.field.FieldId;

/**
 * Finds comparisons of an element with a number that is no code in its field, such as b = -1. No
 * row has such a value, and the empty answer would read as a fact about the field.
 */
public final class StrayConstants {
  private static final Set<Integer> EQUALITIES =
      Set.of(
          Comparison.EQUAL,
          Comparison.NOT_EQUAL,
          Comparison.EQUAL_NULL_SAFE,
          Comparison.NOT_EQUAL_NULL_SAFE);
  private static final int MOST_NOTES = 3;

  private final Lineage lineage;
  private final Set<String> notes = new LinkedHashSet<>();

  private StrayConstants(Lineage lineage) {
    this.lineage = lineage;
  }

  public static List<String> notes(TableUses uses, Lineage lineage) {
    StrayConstants strays = new StrayConstants(lineage);
    for (Select select : uses.selects()) {
      for (Expression expression : StatementParts.expressionsIn(select)) {
        if (SqlOperators.hasInList(expression)
            || (expression instanceof Comparison
                && EQUALITIES.contains(H2PrivateField.COMPARISON_TYPE.<Integer>get(expression)))) {
          List<Expression> sides = SqlOperators.operands(expression);
          strays.examine(sides.get(0), sides.subList(1, sides.size()), select);
          if (sides.size() == 2) {
            strays.examine(sides.get(1), sides.subList(0, 1), select);
          }
        }
      }
    }
    return strays.notes.stream().limit(MOST_NOTES).toList();
  }

  private void examine(Expression left, List<Expression> others, Select select) {
    if (left instanceof ExpressionList row) {
      for (int i = 0; i < row.getSubexpressionCount(); i++) {
        int place = i;
        examine(
            row.getSubexpression(i),
            others.stream().flatMap(other -> member(other, place).stream()).toList(),
            select);
      }
      return;
    }
    Origin origin = lineage.of(left, select);
    if (origin.role() != Role.ELEMENT && origin.role() != Role.LOG) {
      return;
    }
    Intervals compared =
        Intervals.union(
            others.stream()
                .map(other -> lineage.of(other, select).values().get())
                .filter(values -> values.size() < Origin.ANY.size())
                .toList());
    List<FieldId> fields = compared.isEmpty() ? List.of() : fields(origin);
    if (fields.isEmpty()) {
      return;
    }
    FieldId largest = Collections.max(fields, Comparator.comparingLong(FieldId::units));
    long last = origin.role() == Role.LOG ? largest.units() - 1 : largest.units();
    long stray = compared.first(0) < 0 ? compared.first(0) : compared.last(compared.ranges() - 1);
    String field = fields.size() == 1 ? largest.p() + ", " + largest.n() : "p, n";
    String range = "run from 0 to " + last + " for " + largest;
    if ((stray < 0 || stray > last) && origin.role() == Role.LOG) {
      notes.add(
          "no logarithm equals %s, since they %s; that of g^%s is gf_log(%s, gf_exp(%s, %s))"
              .formatted(stray, range, stray, field, field, stray));
    } else if (stray < 0) {
      notes.add(
          "no element's code equals %s, since codes %s; the element %s is gf(%s, '%s')"
              .formatted(stray, range, stray, field, stray));
    } else if (stray > last) {
      notes.add(
          "no element's code equals %s, since codes %s; write an element like gf(%s, 'g^%s')"
              .formatted(stray, range, field, stray));
    } else if (compared.contains(0) && isCoefficient(left)) {
      notes.add("a and b are never 0: the catalogue has only the pairs of nonzero elements");
    }
  }

  private static Optional<Expression> member(Expression row, int place) {
    if (row instanceof ValueExpression && row.getValue(null) instanceof ValueRow values) {
      return Stream.of(values.getList()).skip(place).findFirst().map(ValueExpression::get);
    }
    return row instanceof ExpressionList
        ? SqlOperators.operands(row).stream().skip(place).findFirst()
        : Optional.empty();
  }

  private static List<FieldId> fields(Origin origin) {
    Intervals primes = origin.p().values().get();
    Intervals degrees = origin.n().values().get();
    if (primes.size() == 1 && degrees.size() == 1) {
      try {
        return List.of(new FieldId((int) primes.first(0), (int) degrees.first(0)));
      } catch (IllegalArgumentException unsupported) {
        return List.of();
      }
    }
    return FieldId.all().stream()
        .filter(id -> primes.contains(id.p()) && degrees.contains(id.n()))
        .toList();
  }

  private static boolean isCoefficient(Expression expression) {
    return expression instanceof ExpressionColumn column
        && TableByField.of(column.getColumn().getTable()).isPresent()
        && Set.of("A", "B").contains(column.getColumn().getName());
  }
}
