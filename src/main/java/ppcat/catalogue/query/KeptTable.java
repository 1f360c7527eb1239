package ppcat.catalogue.query;

import static ppcat.catalogue.jooq.Tables.KEPT_RUN;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Name;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.base.Resources;
import ppcat.base.Texts;
import ppcat.catalogue.engine.PrivateDatabase;
import ppcat.catalogue.engine.table.BulkLoader;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.Draft;
import ppcat.catalogue.file.ReadFailures;

/**
 * A table of results in the catalogue's file, which may not be there yet. It is a plain table, so
 * the file stays in format 1. Its comment is its question, and comments mark its elements.
 */
public record KeptTable(String name) {
  private static final int LONGEST_NAME = 60;

  /** Refuses a name that SQL could not take without quotes. */
  public KeptTable {
    name = name.toLowerCase(Locale.ROOT);
    if (!name.matches("[a-z][a-z0-9_]*")
        || name.length() > LONGEST_NAME
        || SqlWords.isReserved(name)) {
      throw Failure.badInput(
          "a kept table needs a plain name, of up to %s letters, digits and _, that is no word of SQL; not '%s'"
              .formatted(LONGEST_NAME, Texts.excerpt(name)));
    }
  }

  /**
   * The question that the table answers, or nothing if the table is not there. Fails if the name is
   * the catalogue's.
   */
  public Optional<String> question(Catalogue catalogue) {
    if (stored().equals(KEPT_RUN.getName())) {
      throw Failure.badInput(name + " belongs to the catalogue; choose another name");
    }
    catalogue.database().refuseCatalogueName(name);
    return Optional.ofNullable(catalogue.database().keptTables().get(stored()));
  }

  /** The fields that were searched. A plain query asks this too, so it does without jOOQ. */
  public Set<KeptRun.Scope> scopes(Catalogue catalogue) {
    Set<KeptRun.Scope> scopes = new LinkedHashSet<>();
    try (PreparedStatement query =
        catalogue
            .database()
            .connection()
            .prepareStatement("SELECT p, n, size FROM public.kept_run WHERE name = ?")) {
      query.setString(1, name);
      for (ResultSet row = query.executeQuery(); row.next(); ) {
        scopes.add(
            new KeptRun.Scope(
                row.getObject(1, Integer.class),
                row.getObject(2, Integer.class),
                row.getObject(3, Long.class)));
      }
    } catch (SQLException e) {
      throw ReadFailures.of(catalogue.path(), e);
    }
    return scopes;
  }

  /** Whether a row of one of these fields meets a condition, which is the product's own SQL. */
  public boolean hasRow(Catalogue catalogue, Collection<KeptRun.Scope> scopes, String condition) {
    boolean hasSize = columns(catalogue).contains(KEPT_RUN.SIZE.getName());
    List<Condition> fields = new ArrayList<>();
    for (KeptRun.Scope scope : scopes) {
      Condition field = column(KEPT_RUN.P).isNotDistinctFrom(scope.p());
      field = scope.n() == null ? field : field.and(column(KEPT_RUN.N).eq(scope.n()));
      fields.add(hasSize ? field.and(column(KEPT_RUN.SIZE).eq(scope.size())) : field);
    }
    return read(
        catalogue,
        sql -> sql.fetchExists(DSL.table(qualified()), DSL.or(fields), DSL.condition(condition)));
  }

  /** The different values in a column of integers. */
  List<Long> values(Catalogue catalogue, String column) {
    org.jooq.Field<Long> field = DSL.field(DSL.name(column), Long.class);
    return read(catalogue, sql -> sql.selectDistinct(field).from(qualified()).fetch(field));
  }

  /** The names of the table's columns, as H2 has them. */
  public List<String> columns(Catalogue catalogue) {
    return read(
        catalogue,
        sql ->
            sql.selectFrom(qualified())
                .limit(0)
                .fetch()
                .fieldStream()
                .map(org.jooq.Field::getName)
                .toList());
  }

  /** Refuses the name if a table or a view of the user's own would hide the kept rows. */
  public void refuseIfHidden(Catalogue catalogue) {
    if (catalogue.database().hasOwn(stored())) {
      throw Failure.badInput(
          "you have a table or a view %s, which would hide the kept one; choose another name, or first drop yours"
              .formatted(name));
    }
  }

  /** The SQL for all the rows of the user's own table of this name. */
  public String queryOfOwn(Catalogue catalogue) {
    if (!catalogue.database().hasOwn(stored())) {
      throw Failure.badInput(
          "you have no table %s to keep; give a query after the name".formatted(name));
    }
    return "select * from " + name;
  }

  /** Takes the table out of a draft, with its record, if it is there. */
  public void drop(Draft draft) {
    draft.write(
        () -> {
          draft.sql().execute(Resources.text("schema/kept.sql"));
          if (draft.sql().deleteFrom(KEPT_RUN).where(KEPT_RUN.NAME.eq(name)).execute() > 0) {
            draft.eraseWhatIsDropped();
          }
          return draft.sql().dropTableIfExists(qualified()).execute();
        });
  }

  /** Makes the table anew in a draft. */
  public void create(Draft draft, String question, SqlColumns columns) {
    drop(draft);
    draft.write(
        () -> {
          DSLContext sql = draft.sql();
          columns.create(sql, qualified());
          columns
              .elements()
              .forEach(
                  (position, element) ->
                      sql.commentOnColumn(qualified().append(columns.names().get(position)))
                          .is(element.mark())
                          .execute());
          return sql.commentOnTable(qualified()).is(PrivateDatabase.KEPT_FROM + question).execute();
        });
  }

  /** Adds some rows, which end with null, and their record. Returns their number. */
  public long add(
      Draft draft,
      String command,
      Supplier<KeptRun> run,
      Supplier<@Nullable Object @Nullable []> rows) {
    BulkLoader loader = draft.loader(stored());
    return draft.write(
        () -> {
          long count = 0;
          for (@Nullable Object[] row = rows.get(); row != null; row = rows.get(), count++) {
            Cancellation.poll();
            loader.addValues(row);
          }
          record(draft.sql(), command, run.get());
          return count;
        });
  }

  public long rowCount(Catalogue catalogue) {
    return read(
        catalogue,
        sql -> sql.select(DSL.count().coerce(Long.class)).from(qualified()).fetchSingle().value1());
  }

  private void record(DSLContext sql, String command, KeptRun run) {
    sql.insertInto(KEPT_RUN)
        .set(KEPT_RUN.NAME, name)
        .set(KEPT_RUN.COMMAND, command)
        .set(KEPT_RUN.P, run.scope().p())
        .set(KEPT_RUN.N, run.scope().n())
        .set(KEPT_RUN.SIZE, run.scope().size())
        .set(KEPT_RUN.CASES, run.cases())
        .set(KEPT_RUN.MATCHES, run.matches())
        .set(KEPT_RUN.SECONDS, BigDecimal.valueOf(run.seconds()).setScale(2, RoundingMode.HALF_UP))
        .set(KEPT_RUN.VERSION, Resources.version())
        .set(KEPT_RUN.KEPT_AT, OffsetDateTime.now(ZoneOffset.UTC))
        .execute();
  }

  /** Without its table's name, which one of the user's own may hide. */
  private static <T> org.jooq.Field<T> column(org.jooq.Field<T> field) {
    return DSL.field(field.getUnqualifiedName(), field.getDataType());
  }

  private static <T> T read(Catalogue catalogue, Function<DSLContext, T> query) {
    try {
      return query.apply(catalogue.sql());
    } catch (DataAccessException e) {
      throw ReadFailures.of(catalogue.path(), e);
    }
  }

  private String stored() {
    return OwnTable.stored(name);
  }

  private Name qualified() {
    return DSL.name("PUBLIC", stored());
  }
}
