package ppcat.io.input;

import static java.nio.charset.CodingErrorAction.REPLACE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.SafeFiles;

/** A user's text file that is known to decode. It can be read more than once. */
public final class TextFile implements AutoCloseable {
  private static final String MARK = "\ufeff";

  /** UTF-32LE comes before UTF-16LE, since its byte-order mark begins with the other's. */
  private static final List<Charset> MARKED =
      Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8")
          .map(Charset::forName)
          .toList();

  private final String name;
  private final Path path;
  private final boolean temporary;
  private final Charset encoding;

  private TextFile(String name, Path path, boolean temporary, Charset encoding) {
    this.name = name;
    this.path = path;
    this.temporary = temporary;
    this.encoding = encoding;
  }

  /** Opens a file, which may be gzipped, or "-" for standard input. */
  public static TextFile open(String name, InputStream standardInput, Charset encoding) {
    Path given = Path.of(name);
    boolean piped = name.equals("-");
    if (!piped && (!Files.exists(given) || Files.isDirectory(given))) {
      throw Failure.badInput(
          Files.exists(given)
              ? "'" + name + "' is a directory; name a file"
              : "there is no file " + name);
    }
    try {
      boolean copy = piped || !Files.isRegularFile(given);
      TextFile file =
          new TextFile(
              piped ? "standard input" : name,
              copy ? Files.createTempFile("ppcat", null) : given,
              copy,
              encoding);
      try {
        if (piped) {
          // Standard input is not closed, since a shell goes on reading it.
          Files.copy(standardInput, file.path, REPLACE_EXISTING);
        } else if (copy) {
          try (InputStream in = Files.newInputStream(given)) {
            Files.copy(in, file.path, REPLACE_EXISTING);
          }
        }
        file.refuseUnlessText();
        return file;
      } catch (IOException | Failure e) {
        file.close();
        throw e;
      }
    } catch (IOException e) {
      throw Failure.environment("cannot read " + name, e);
    }
  }

  public String name() {
    return name;
  }

  /** The text from its start, less any byte-order mark. */
  public BufferedReader reader() throws IOException {
    return decode(bytes(), encoding, name);
  }

  /** The text after its first lines. */
  BufferedReader readerAfter(long lines) {
    try {
      BufferedReader reader = reader();
      for (long skipped = 0; skipped < lines; skipped++) {
        reader.readLine();
      }
      return reader;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** What a function makes of the lines, from the start. */
  <T> T withLines(Function<Stream<String>, T> reading) {
    try (BufferedReader reader = reader()) {
      return reading.apply(reader.lines());
    } catch (IOException e) {
      throw unreadable(e);
    } catch (UncheckedIOException e) {
      throw unreadable(Objects.requireNonNull(e.getCause()));
    }
  }

  /** Up to this many lines from the start. */
  List<String> firstLines(int most) {
    return withLines(lines -> lines.limit(most).toList());
  }

  /** Closes what was reading this file. */
  void release(Closeable reader) {
    try {
      reader.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  Failure unreadable(IOException cause) {
    return Failure.environment("cannot read " + name, cause);
  }

  /**
   * The text in this encoding, unless a byte-order mark names another. A line that is no text in it
   * is bad input.
   */
  public static BufferedReader decode(InputStream source, Charset encoding, String name)
      throws IOException {
    PushbackInputStream in = new PushbackInputStream(source, 4);
    byte[] head = in.readNBytes(4);
    String start = HexFormat.of().formatHex(head);
    Optional<Charset> marked =
        MARKED.stream()
            .filter(each -> start.startsWith(HexFormat.of().formatHex(MARK.getBytes(each))))
            .findFirst();
    Charset charset = marked.orElse(encoding);
    int markLength = marked.map(each -> MARK.getBytes(each).length).orElse(0);
    in.unread(head, markLength, head.length - markLength);
    // A bad byte becomes NUL, which is no text either, so that the fault shows in its own line.
    CharsetDecoder decoder =
        charset
            .newDecoder()
            .onMalformedInput(REPLACE)
            .onUnmappableCharacter(REPLACE)
            .replaceWith("\0");
    return new LineNumberReader(new InputStreamReader(in, decoder)) {
      @Override
      public @Nullable String readLine() throws IOException {
        String line = super.readLine();
        if (line != null && line.contains("\0")) {
          throw Failure.badInput(
              "%s, line %s: this is not text in %s; name its encoding with --encoding"
                  .formatted(name, getLineNumber(), charset));
        }
        return line;
      }
    };
  }

  @Override
  public void close() {
    if (temporary) {
      SafeFiles.discard(path);
    }
  }

  private void refuseUnlessText() throws IOException {
    try (InputStream in = bytes()) {
      if (HexFormat.of().formatHex(in.readNBytes(4)).matches("504b0304|d0cf11e0")) {
        throw Failure.badInput(name + " is a workbook or an archive; save the sheet as CSV");
      }
    }
    withLines(Stream::count);
  }

  private InputStream bytes() throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(path));
    in.mark(2);
    boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    return gzipped ? new GZIPInputStream(in) : in;
  }
}
