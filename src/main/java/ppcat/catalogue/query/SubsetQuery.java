package ppcat.catalogue.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jooq.Condition;
import org.jooq.conf.RenderQuotedNames;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import ppcat.catalogue.file.Schema;
import ppcat.field.FieldId;
import ppcat.trinomial.Column;

/** Writes the query of export. Users see it in errors and scripts, so it has no quotes or marks. */
public final class SubsetQuery {
  private SubsetQuery() {}

  /**
   * Some columns of some rows of trinomial.
   *
   * @param columns none for all
   * @param fields none for all
   * @param where the user's own condition
   */
  public static String of(List<Column> columns, List<FieldId> fields, Optional<String> where) {
    Map<Integer, List<Integer>> degrees = new TreeMap<>();
    fields.forEach(id -> degrees.computeIfAbsent(id.p(), p -> new ArrayList<>()).add(id.n()));
    Condition inFields =
        fields.isEmpty()
            ? DSL.noCondition()
            : DSL.or(
                degrees.entrySet().stream()
                    .map(
                        prime ->
                            field(Column.P)
                                .eq(prime.getKey())
                                .and(field(Column.N).in(prime.getValue())))
                    .toList());
    return Schema.withoutConnection(new Settings().withRenderQuotedNames(RenderQuotedNames.NEVER))
        .renderInlined(
            DSL.select(columns.stream().map(SubsetQuery::field).toList())
                .from(DSL.name("trinomial"))
                .where(inFields, where.map(SubsetQuery::condition).orElse(DSL.noCondition())));
  }

  /** With its brackets and quotes balanced, it cannot reach outside its own parentheses. */
  private static Condition condition(String text) {
    String condition = SqlText.single(text, "--where");
    SqlText.checkShape(condition);
    return DSL.condition(
        DSL.raw(condition + (condition.contains("--") || condition.contains("//") ? "\n" : "")));
  }

  private static org.jooq.Field<Integer> field(Column column) {
    return DSL.field(DSL.name(column.label()), Integer.class);
  }
}
