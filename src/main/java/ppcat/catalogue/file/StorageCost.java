package ppcat.catalogue.file;

import static ppcat.catalogue.jooq.Tables.ORBIT;
import static ppcat.catalogue.jooq.Tables.PAIR;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.census.Rows;
import ppcat.catalogue.engine.PrivateDatabase;
import ppcat.catalogue.engine.store.Overlay;
import ppcat.catalogue.engine.table.BulkLoader;

/** What it takes to store one row on this machine. */
public record StorageCost(double bytes, double seconds) {
  /**
   * For a job of a few seconds, which measuring would only delay. Rows of small fields take 37 to
   * 63 bytes.
   */
  public static final StorageCost USUAL = new StorageCost(64, 4e-6);

  /** Stores real rows in a catalogue in memory: once for their size, and again until time is up. */
  public static StorageCost measure(List<long[]> rows, double seconds) {
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    try (Overlay memory = Overlay.empty();
        Connection connection = PrivateDatabase.connect(memory.url(), "sa")) {
      Schema.create(connection, Family.paper());
      BulkLoader pairs = new BulkLoader(connection, PAIR.getName());
      BulkLoader orbits = new BulkLoader(connection, ORBIT.getName());
      long empty = orbits.flush();
      long bytes = 0;
      long fastest = Long.MAX_VALUE;
      for (int round = 0; round == 0 || (round < 20 && System.nanoTime() - deadline < 0); round++) {
        long start = System.nanoTime();
        for (long[] row : rows) {
          (Rows.isOrbit(row) ? orbits : pairs).add(row);
        }
        long size = orbits.flush();
        bytes = round == 0 ? size - empty : bytes;
        fastest = Math.min(fastest, System.nanoTime() - start);
      }
      return new StorageCost((double) bytes / rows.size(), (double) fastest / 1e9 / rows.size());
    } catch (IOException | SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
