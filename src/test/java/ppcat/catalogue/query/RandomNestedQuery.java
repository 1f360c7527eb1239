package ppcat.catalogue.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * A seeded query over trinomial, with derived tables, CTEs, windows, set operations, subqueries and
 * NULLs, or a change to a user's table that reads such queries. H2 itself gets some nestings wrong,
 * so for the reference each inner query is first made into a table of its own.
 */
final class RandomNestedQuery {
  /** Every inner query has these columns. x may be NULL. */
  private static final String COLUMNS = "p, n, a, b, is_pp, x";

  /** Makes the table that a change works on. */
  static final String MINE =
      "create table mine as select p, n, a, b, is_pp, disc0 x from trinomial where p < 5 and b < 5";

  private final Random random;
  private final List<String> inner = new ArrayList<>();
  private final List<Boolean> isCte = new ArrayList<>();
  private final String outer;

  private final boolean changes;

  /** A change is to the table {@link #MINE}. */
  RandomNestedQuery(long seed, boolean changes) {
    this.changes = changes;
    random = new Random(seed * 7919);
    random.nextInt();
    outer = changes ? change() : top();
  }

  /** As a user would type it. */
  String nested() {
    List<String> ctes = new ArrayList<>();
    for (int i = 0; i < inner.size(); i++) {
      if (isCte.get(i)) {
        ctes.add("w" + i + " as (" + nest(inner.get(i)) + ")");
      }
    }
    return (ctes.isEmpty() ? "" : "with " + String.join(", ", ctes) + " ") + nest(outer);
  }

  /** The statements for the reference. The last is the query or the change. */
  List<String> materialised() {
    List<String> statements = new ArrayList<>();
    for (int i = 0; i < inner.size(); i++) {
      statements.add("drop table if exists w" + i);
      statements.add("create table w" + i + " as " + inner.get(i).replace('#', 'w'));
    }
    statements.add(outer.replace('#', 'w'));
    return statements;
  }

  private String nest(String sql) {
    return Pattern.compile("#(\\d+)")
        .matcher(sql)
        .replaceAll(
            name -> {
              int i = Integer.parseInt(name.group(1));
              return isCte.get(i) ? "w" + i : "(" + nest(inner.get(i)) + ")";
            });
  }

  private String change() {
    String merge =
        "merge into mine t using %s s on s.p = t.p and s.n = t.n and s.a = t.a and s.b = t.b ";
    String keyed =
        "select p, n, a, b, bool_or(is_pp) is_pp, max(x) x from %s t group by p, n, a, b";
    String insert = " then insert values (s.p, s.n, s.a, s.b, s.is_pp, %s)";
    return switch (random.nextInt(7)) {
      case 0 -> "delete from mine t where " + condition("t") + " and " + subquery();
      case 1 ->
          "delete from mine m where %s exists (select 1 from %s t where t.a = m.a and t.p = m.p and t.b = m.x)"
              .formatted(pick("", "not"), random.nextBoolean() ? "trinomial" : source(1));
      case 2 -> "update mine t set x = a + b where " + subquery();
      case 3 ->
          "update mine t set x = (select max(u.x) from %s u where u.a = t.b) where %s"
              .formatted(source(1), condition("t"));
      case 4 -> "insert into mine select * from %s t where %s".formatted(source(2), condition("t"));
      case 5 ->
          merge.formatted("trinomial")
              + "when matched and %s then delete when not matched and s.is_pp"
                  .formatted(condition("t"))
              + insert.formatted("s.disc1");
      default ->
          merge.formatted(name(keyed.formatted(source(1))))
              + "when matched and %s then update set x = s.x + 1 when not matched"
                  .formatted(subquery())
              + insert.formatted(
                  pick(
                      "s.x",
                      "(select count(*) from trinomial u where u.p = s.p and u.a = s.b and"
                          + " u.is_pp)"));
    };
  }

  private String top() {
    String shared =
        pick(
            "true",
            "is_pp",
            "not is_pp",
            "cond1 and not cond2",
            "predicted <> is_pp",
            "disc_squares = 0",
            "disc_squares is null",
            "has_root",
            "p = 3",
            "n = 2 or is_pp",
            "alt_cond1",
            "proof_case like '1%'");
    return switch (random.nextInt(12)) {
      case 0 ->
          "select %s k, count(*), count(disc_zeros), count(*) filter (where cond1) from trinomial where %s group by k having count(*) > %s"
              .formatted(
                  pick("p", "n", "is_pp", "cond2", "disc_zeros", "proof_case"),
                  shared,
                  random.nextInt(9));
      case 1 ->
          "select f.p, f.n, count(*), count(t.n) from field f left join trinomial t on t.p = f.p and t.n = f.n and (%s) group by f.p, f.n"
              .formatted(shared.replaceAll("\\b([pn]) =", "t.$1 ="));
      case 2 ->
          "select count(*), sum(count(*)) over () from %s t where %s"
              .formatted(source(1), pick("true", "is_pp", "p > 2", "n = 1 and not is_pp"));
      case 3 -> {
        String first = source(1);
        yield "select count(*), sum(s.a + 2 * t.b), count(t.x) from %s s %s join %s t on s.p = t.p and s.n = t.n and s.a = t.%s where %s"
            .formatted(
                first,
                pick("", "left", "right"),
                random.nextBoolean() ? first : source(1),
                pick("a", "b", "x"),
                condition("s"));
      }
      case 4 ->
          "select p, n, a, b from trinomial t where (%s) order by %s limit %s"
              .formatted(
                  pick("p = 5", "p = 2 and n = 2", "n = 1", "p = 5 and a = 3", "true")
                      + " and "
                      + condition("t").replace("t.x", "t.disc0"),
                  pick("p, n, a, b", "a, b, p, n", "n, a, b, p", "b, a, p, n"),
                  1 + random.nextInt(30));
      default ->
          "select * from %s t where %s and %s"
              .formatted(source(2), condition("t"), random.nextBoolean() ? "true" : subquery());
    };
  }

  private String source(int depth) {
    String sql;
    if (depth == 0 || random.nextInt(5) == 0) {
      sql =
          "select p, n, a, b, is_pp, %s x from trinomial t where %s"
              .formatted(
                  pick("disc0", "disc_zeros", "nullif(a_log, 1)", "a + b"),
                  condition("t").replace("t.x", "t.disc1"));
    } else {
      String from = " from " + source(depth - 1) + " t where " + condition("t");
      String all = " order by 1, 2, 3, 4, 5, 6";
      sql =
          switch (random.nextInt(8)) {
            case 0 ->
                "select *"
                    + from
                    + " qualify row_number() over (partition by %s order by %s) <= 2"
                        .formatted(pick("p", "a", "is_pp"), COLUMNS);
            case 1 -> "select p, n, a, b, is_pp, rank() over (order by b) x" + from;
            case 2 ->
                "select *"
                    + from
                    + all
                    + " limit "
                    + (1 + random.nextInt(40))
                    + pick("", " offset 3");
            case 3 ->
                "select p, n, a, max(b) b, is_pp, count(*) x"
                    + from
                    + " group by p, n, a, is_pp"
                    + pick("", " having count(*) > 1");
            case 4 -> "select distinct p, n, b a, b, is_pp, x" + from;
            case 5 -> {
              String sorted = name("select *" + from + all);
              yield "select p, n, a, b, is_pp, %s x from %s t where rownum() <= 25"
                  .formatted(pick("x", "rownum()"), sorted);
            }
            default ->
                "select *"
                    + from
                    + pick(" union ", " union all ", " except ", " intersect ")
                    + "select * from "
                    + source(depth - 1)
                    + " t"
                    + pick("", all + " limit 20", all + " offset 5 rows");
          };
    }
    return name(sql);
  }

  private String name(String sql) {
    inner.add(sql);
    isCte.add(random.nextBoolean() && !changes);
    return "#" + (inner.size() - 1);
  }

  private String subquery() {
    return pick(
            "t.a in (select x from %s u where u.a > 2)",
            "t.b not in (select x from %s u where u.b < 4)",
            "t.a = (select max(x) from %s u where u.a < 9)",
            "(t.a, t.b) in (select b, a from %s u where u.is_pp)",
            "t.a in (select a from %1$s u where b = 2 union select x from %1$s u where a = 3)",
            "exists (select 1 from %s u where u.p = t.p and u.a = t.b and u.x = t.a)",
            "case when t.a > 2 then t.b else 1 end >= (select min(u.b) from %s u where u.a = t.a)")
        .formatted(source(random.nextInt(2)));
  }

  private String condition(String table) {
    return pick(
            "%1$s.a = %2$s",
            "%1$s.a > %2$s",
            "%1$s.b <= %2$s",
            "%1$s.x = %2$s",
            "%1$s.x >= %2$s",
            "%1$s.x is null",
            "%1$s.b in (%2$s, %3$s, 1)",
            "%1$s.a between %2$s and 12",
            "%1$s.is_pp",
            "%1$s.p = 3",
            "%1$s.p < 5",
            "(%1$s.a, %1$s.b) in ((%2$s, %3$s), (%3$s, 2), (1, null))",
            "(%1$s.n, %1$s.a) = (1, %2$s)",
            "(%1$s.a, %1$s.b) in ((%1$s.n, %3$s), (%2$s, %1$s.p))",
            "(%1$s.a, %1$s.b) not in ((%2$s, %3$s), (1, 1))",
            "(%1$s.a = %2$s or %1$s.b = %3$s)",
            "true")
        .formatted(table, 1 + random.nextInt(8), 1 + random.nextInt(8));
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
