package ppcat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import ppcat.algebra.FieldNames;
import ppcat.field.FieldId;

/** Catalogues that are made once and shared by the tests, which must not change them. */
public final class Fixtures {
  private static final Map<List<String>, FutureTask<Cli>> MADE = new ConcurrentHashMap<>();

  private Fixtures() {}

  /** n = 1..3 at depth pairs. */
  public static Cli standard() {
    return made("--n 1..3");
  }

  /** n = 1..2 at depth pairs. */
  public static Cli small() {
    return made("--n 1..2");
  }

  /** n = 1..8 at the default depths, as the README makes it. */
  public static Cli usual() {
    return made("--n 1..3", "--n 4..8");
  }

  /** n = 1..8, with all three depths. */
  public static Cli deep() {
    return made("--n 1..2", "--n 3..4 --depth orbits", "--n 5..8 --depth census");
  }

  /**
   * The other characteristics of the reference tables, with all three depths, and n = 2 of p = 3.
   */
  public static Cli primes() {
    return made(
        "--p 2 --n 1..3",
        "--p 2 --n 4..7 --depth orbits",
        "--p 5..13 --n 1",
        "--p 5,7 --n 2 --depth orbits",
        "--n 2");
  }

  /** The fields of {@link #primes()} that are quick to make. */
  public static Cli smallPrimes() {
    return made("--p 2 --n 1..3", "--p 5..13 --n 1", "--p 5 --n 2 --depth orbits", "--n 2");
  }

  /** The catalogue that these generate commands make. A test waits only for the one it needs. */
  public static Cli made(String... generations) {
    FutureTask<Cli> making =
        MADE.computeIfAbsent(
            List.of(generations), commands -> new FutureTask<>(() -> generate(commands)));
    making.run();
    try {
      return making.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Cli generate(List<String> commands) {
    Cli cli = new Cli(directory().resolve("catalogue"));
    int last = commands.size() - 1;
    // What comes before the last command is often a fixture already.
    if (last > 0) {
      copy(made(commands.subList(0, last).toArray(String[]::new)), cli);
    }
    return cli.generate(commands.get(last));
  }

  public static Cli copy(Cli original) {
    return copy(original, new Cli(directory().resolve("copy")));
  }

  private static Cli copy(Cli original, Cli copy) {
    try {
      Files.copy(original.file(), copy.file());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return copy;
  }

  /** A copy, changed through plain H2 as its administrator. */
  public static Cli changed(Cli original, String sql) {
    Cli copy = copy(original);
    try (Connection h2 =
            DriverManager.getConnection("jdbc:h2:" + copy.db() + ";MAX_COMPACT_TIME=0", "sa", "");
        Statement statement = h2.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return copy;
  }

  /** The lines of a reference table, without its header. */
  public static List<String> reference(String name) {
    try (Stream<String> lines = Files.lines(Path.of("src/test/resources/reference", name))) {
      return lines.skip(1).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A new directory that goes when the tests end. */
  public static Path directory() {
    try {
      Path directory = Files.createTempDirectory("ppcat-test").toRealPath();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(directory)));
      return directory;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void delete(Path directory) {
    try (Stream<Path> files = Files.walk(directory)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The fields that a range of --q asks for. */
  public static List<FieldId> fieldsOfQ(int first, int last) {
    return FieldNames.askedSizes(first, last, FieldId.MAX_Q).stream()
        .map(q -> new FieldId(q.p(), q.degree()))
        .toList();
  }
}
