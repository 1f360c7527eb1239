package ppcat.io.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.SafeFiles;

/** A user's text file with its encoding worked out. It can be read more than once. */
public final class TextFile implements AutoCloseable {
  private static final int HEAD = 512;

  private final String name;
  private final Path path;
  private final boolean temporary;
  private Charset charset = UTF_8;

  private TextFile(String name, Path path, boolean temporary) {
    this.name = name;
    this.path = path;
    this.temporary = temporary;
  }

  /**
   * Opens a file, which may be gzipped, or "-" for standard input. Without a given encoding or a
   * sign of Unicode it is taken as windows-1252, with a note.
   */
  public static TextFile open(
      String name, InputStream standardInput, @Nullable Charset encoding, Consumer<String> notes) {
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
              copy);
      try {
        if (piped) {
          // Standard input is not closed, since a shell goes on reading it.
          Files.copy(standardInput, file.path, REPLACE_EXISTING);
        } else if (copy) {
          try (InputStream in = Files.newInputStream(given)) {
            Files.copy(in, file.path, REPLACE_EXISTING);
          }
        }
        file.detect(encoding, notes);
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
    return withoutMark(new InputStreamReader(bytes(), charset.newDecoder()));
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

  /** Up to this many lines from the start. */
  List<String> firstLines(int most) {
    try (BufferedReader reader = reader()) {
      return reader.lines().limit(most).toList();
    } catch (IOException e) {
      throw unreadable(e);
    }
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

  /** Text that is acted on as it arrives. It is UTF-8 unless a byte-order mark says otherwise. */
  public static BufferedReader streamed(InputStream source) throws IOException {
    InputStream in = new BufferedInputStream(source);
    in.mark(1);
    int first = in.read();
    in.reset();
    Charset charset = Map.of(0xff, UTF_16LE, 0xfe, UTF_16BE).getOrDefault(first, UTF_8);
    return withoutMark(new InputStreamReader(in, charset));
  }

  private static BufferedReader withoutMark(Reader text) throws IOException {
    BufferedReader reader = new BufferedReader(text);
    reader.mark(1);
    if (reader.read() != '\ufeff') {
      reader.reset();
    }
    return reader;
  }

  @Override
  public void close() {
    if (temporary) {
      SafeFiles.discard(path);
    }
  }

  private void detect(@Nullable Charset given, Consumer<String> notes) throws IOException {
    byte[] head;
    try (InputStream in = bytes()) {
      head = in.readNBytes(HEAD);
    }
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("504b0304") || start.equals("d0cf11e0")) {
      throw Failure.badInput(name + " is a workbook or an archive; save the sheet as CSV");
    }
    Charset marked = marked(start, head);
    Charset known = marked != null ? marked : given;
    charset = known == null ? UTF_8 : known;
    if (decodes()) {
      return;
    }
    if (known == null) {
      refuseMixedEncodings();
      charset = Charset.forName("windows-1252");
      if (decodes()) {
        notes.accept(
            name + " is not UTF-8, so it is read as windows-1252; --encoding names another");
        return;
      }
    }
    String tried = (known == null ? "UTF-8 or " : "") + charset;
    throw Failure.badInput(
        name + " is not text in " + tried + "; name its encoding with --encoding");
  }

  /** By a byte-order mark, or by the zero bytes that UTF-16 gives to ASCII. */
  private static @Nullable Charset marked(String start, byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName("UTF-32");
    } else if (start.startsWith("efbbbf")) {
      return UTF_8;
    } else if (start.startsWith("fffe")
        || (zeros[1] > head.length / 4 && !start.startsWith("feff"))) {
      return UTF_16LE;
    }
    return start.startsWith("feff") || zeros[0] > head.length / 4 ? UTF_16BE : null;
  }

  /** A file in a code page has hardly any sequence that is valid UTF-8 by chance. */
  private void refuseMixedEncodings() throws IOException {
    long valid = 0;
    long invalid = 0;
    long line = 1;
    try (Reader reader = new BufferedReader(new InputStreamReader(bytes(), UTF_8))) {
      for (int c = reader.read(); c >= 0; c = reader.read()) {
        line += c == '\n' && invalid == 0 ? 1 : 0;
        invalid += c == '\ufffd' ? 1 : 0;
        valid += c >= 0x80 && c != '\ufffd' ? 1 : 0;
      }
    }
    if (valid >= invalid) {
      throw Failure.badInput(
          "%s, line %s: a byte is not UTF-8, though other text is; mend it, or give --encoding"
              .formatted(name, line));
    }
  }

  private boolean decodes() throws IOException {
    try (Reader reader = new InputStreamReader(bytes(), charset.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private InputStream bytes() throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(path));
    in.mark(2);
    boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    return gzipped ? new GZIPInputStream(in) : in;
  }
}
