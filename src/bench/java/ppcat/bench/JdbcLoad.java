package ppcat.bench;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import ppcat.base.Resources;
import ppcat.catalogue.census.Rows;
import ppcat.field.Field;
import ppcat.trinomial.Column;
import ppcat.trinomial.PairValues;
import ppcat.trinomial.Trinomials;

/**
 * The peer of generate: loads the pairs of n = 1..3 into the same table with the same indexes by
 * plain JDBC batches, and prints the seconds. The rows are computed before the clock starts.
 */
public final class JdbcLoad {
  private static final int ROWS_PER_COMMIT = 1000;

  private JdbcLoad() {}

  public static void main(String[] args) throws SQLException {
    List<long[]> rows = rows();
    long start = System.nanoTime();
    try (Connection h2 =
            DriverManager.getConnection(
                "jdbc:h2:" + args[0] + ";COMPRESS=TRUE;MAX_COMPACT_TIME=0", "sa", "");
        Statement schema = h2.createStatement()) {
      schema.execute(Resources.text("schema/tables.sql"));
      h2.setAutoCommit(false);
      PreparedStatement insert =
          h2.prepareStatement("INSERT INTO pair VALUES (?" + ", ?".repeat(Rows.SIZE - 1) + ")");
      for (int i = 0; i < rows.size(); i++) {
        for (Column column : Column.ALL) {
          insert.setObject(column.index() + 1, Rows.boxed(column, rows.get(i)[column.index()]));
        }
        insert.addBatch();
        if ((i + 1) % ROWS_PER_COMMIT == 0 || i + 1 == rows.size()) {
          insert.executeBatch();
          h2.commit();
        }
      }
    }
    System.out.println((System.nanoTime() - start) / 1e9);
  }

  private static List<long[]> rows() {
    List<long[]> rows = new ArrayList<>();
    for (int n = 1; n <= 3; n++) {
      Field field = Field.of(3, n);
      PairValues values = new PairValues(Trinomials.paper(field.id()));
      for (long pair = 0; pair < field.units() * field.units(); pair++) {
        rows.add(
            Rows.pair(
                values.at(
                    field.log(pair / field.units() + 1), field.log(pair % field.units() + 1))));
      }
    }
    return rows;
  }
}
