package ppcat.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.catalogue.file.Catalogue;
import ppcat.io.input.TextFile;
import ppcat.io.output.OutputFile;

/**
 * The file that .save writes. An instance follows a script's lines, to see whether it is cut short.
 */
final class SavedScript {
  private static final String HEADING =
      "-- Tables, views and variables saved by ppcat. Restore them with .read.";

  /** Releases before 0.4.0 wrote neither this nor the end. */
  private static final String PROMISE = " The last line says so if it is whole.";

  private static final String END = "-- This is the end of what ppcat saved.";

  /** The SET statements, which before 0.4.0 came after the tables that need them. */
  private final StringBuilder lateVariables = new StringBuilder();

  private boolean saved;
  private boolean awaitsEnd;
  private boolean inRows;

  static void write(Path target, Catalogue catalogue) {
    OutputFile.write(
        target,
        out -> {
          long[] statements = {0};
          writeLine(out, HEADING + PROMISE);
          try {
            catalogue.scriptOwnObjects(
                sql -> {
                  statements[0]++;
                  writeLine(out, sql);
                });
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
          if (statements[0] == 0) {
            // A slip of .save for .read must not empty the file.
            throw Failure.badInput("you have no tables, views or variables to save");
          }
          writeLine(out, END);
        });
  }

  /** Looks through a file that .save wrote. It fails for one that is cut short. */
  static SavedScript of(TextFile file) throws IOException {
    SavedScript script = new SavedScript();
    try (BufferedReader lines = file.reader()) {
      String line = lines.readLine();
      boolean isOld = HEADING.equals(line);
      for (; line != null && (script.saved || line.startsWith(HEADING)); line = lines.readLine()) {
        Cancellation.poll();
        script.follow(line);
        if (isOld && line.startsWith("SET @\"") && line.endsWith(";")) {
          script.lateVariables.append(line).append('\n');
        }
      }
    }
    script.refuseIfCut(file.name());
    return script;
  }

  /** Whether .save wrote the script. */
  boolean wasSaved() {
    return saved;
  }

  /** The statements to run before the script. */
  String prelude() {
    return lateVariables.toString();
  }

  void follow(String line) {
    saved |= line.startsWith(HEADING);
    awaitsEnd = line.startsWith(HEADING + PROMISE) || (awaitsEnd && !line.startsWith(END));
    inRows =
        saved
            && (inRows || line.startsWith("INSERT INTO \"PPCAT_OWN\"."))
            && !line.stripTrailing().endsWith(";");
  }

  /** Fails if the script has ended before all that was saved. */
  void refuseIfCut(String name) {
    if (awaitsEnd || inRows) {
      throw Failure.badInput(
          name
              + " is cut short, so it lacks part of what was saved; to read what is left, mend its"
              + " end and remove its first line");
    }
  }

  private static void writeLine(OutputStream out, String line) {
    try {
      out.write((line + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
