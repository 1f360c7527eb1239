package ppcat.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * Times whole processes. Every run must print what is expected of it, so a wrong answer has no
 * time.
 */
record Stopwatch(Path scratch) {
  private static final double LONG_RUN_SECONDS = 20;

  /** Whether a program is on the PATH. */
  boolean has(String program) {
    return output("command -v " + program + " || true").contains(program);
  }

  /** The seconds that a line of bash takes. In it, $S is the scratch directory. */
  double seconds(String script, String expected) {
    long start = System.nanoTime();
    String output = output(script);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!output.contains(expected)) {
      throw new IllegalStateException(script + " did not print '" + expected + "':\n" + output);
    }
    return seconds;
  }

  /** What a peer prints, and the seconds that it takes. */
  record Answer(String text, double seconds) {}

  /** The time is the median of three runs, or that of one run if it is long. */
  Answer answer(String script) {
    long start = System.nanoTime();
    String text = output(script).strip();
    double first = (System.nanoTime() - start) / 1e9;
    return new Answer(
        text,
        first > LONG_RUN_SECONDS
            ? first
            : median(new double[] {first, seconds(script, text), seconds(script, text)}));
  }

  /** The seconds until a process prints something, after which it is told to quit. */
  double secondsUntil(String script, String expected) {
    try {
      long start = System.nanoTime();
      Process process = start(script);
      InputStream out = process.getInputStream();
      StringBuilder seen = new StringBuilder();
      while (seen.indexOf(expected) < 0) {
        int next = out.read();
        if (next < 0) {
          throw new IllegalStateException(script + " did not print '" + expected + "':\n" + seen);
        }
        seen.append((char) next);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      process.getOutputStream().write("quit\r".getBytes(UTF_8));
      process.getOutputStream().close();
      out.readAllBytes();
      return seconds;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String output(String script) {
    try {
      Process process = start(script);
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(script + " failed:\n" + output);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double median(int runs, DoubleSupplier run) {
    double[] seconds = new double[runs];
    Arrays.setAll(seconds, i -> run.getAsDouble());
    return median(seconds);
  }

  static double median(double[] seconds) {
    return Arrays.stream(seconds).sorted().toArray()[seconds.length / 2];
  }

  private Process start(String script) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-o", "pipefail", "-c", script).redirectErrorStream(true);
    builder.environment().put("S", scratch.toString());
    builder.environment().put("PPCAT_DB", scratch.resolve("catalogue").toString());
    builder.environment().put("PPCAT_HISTORY", scratch.resolve("history").toString());
    builder.environment().put("PPCAT_JAVA_OPTS", "-Xmx512m");
    return builder.start();
  }
}
