package ppcat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import ppcat.cli.session.Session;
import ppcat.cli.session.Settings;
import ppcat.cli.session.Terminals;

/** Runs the program inside the test's JVM, with a catalogue at the default place. */
public record Cli(Path db, Terminals terminals) {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  /** What a run gave. */
  public record Result(int code, String out, String err) {
    /** The output of a run that must have succeeded. */
    public String ok() {
      assertThat(code).as(err).isZero();
      return out;
    }

    /** The message of a run that must have failed with this code, and with no trace. */
    public String fails(int expected) {
      assertThat(code).as(out + err).isEqualTo(expected);
      assertThat(err).contains("error: ").doesNotContain("Exception", "\tat ");
      return err;
    }
  }

  public Cli(Path db) {
    this(db, Terminals.NONE);
  }

  public Result run(String... arguments) {
    return pipe("", arguments);
  }

  /** Runs arguments that are separated by spaces, where single quotes keep one together. */
  public Result line(String line) {
    return run(
        WORD.matcher(line)
            .results()
            .map(word -> word.group(1) != null ? word.group(1) : word.group())
            .toArray(String[]::new));
  }

  public Result pipe(String input, String... arguments) {
    return run(input, new StringWriter(), arguments);
  }

  /** Runs with a standard output whose reader has gone, as `head` does. */
  public Result unread(String... arguments) {
    Writer gone =
        new Writer() {
          @Override
          public void write(char[] text, int start, int length) throws Session.ReaderGone {
            throw new Session.ReaderGone();
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    return run("", gone, arguments);
  }

  private Result run(String input, Writer out, String... arguments) {
    StringWriter err = new StringWriter();
    Session session =
        new Session(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            err,
            terminals,
            new Settings(db.toString()));
    int code = Main.run(List.of(arguments), session).number();
    return new Result(code, out.toString(), err.toString());
  }

  /** Generates, with options separated by spaces. */
  public Cli generate(String options) {
    run(("generate " + options).split(" ")).ok();
    return this;
  }

  /** The CSV lines of a query, without the header. */
  public List<String> rows(String sql) {
    return run("query", "--format", "csv", sql).ok().lines().skip(1).toList();
  }

  public Path file() {
    return Path.of(db + ".mv.db");
  }
}
