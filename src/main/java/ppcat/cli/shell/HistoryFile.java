package ppcat.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.io.output.OutputFile;

/** Finds the history file, and makes sure that JLine can read it. */
final class HistoryFile {
  private HistoryFile() {}

  /** The file to use, or none if it is unusable, in which case it is left as it is. */
  static Optional<Path> prepare(@Nullable String variable, String home, Consumer<String> notes) {
    String name = variable == null || variable.isBlank() ? home + "/.ppcat_history" : variable;
    try {
      Path path = Path.of(name);
      if (Files.isRegularFile(path) || Files.isDirectory(path)) {
        mend(path, notes);
      }
      return Optional.of(path);
    } catch (IOException | InvalidPathException | Failure e) {
      notes.accept("cannot use " + name + " for the history, so this session's is not kept");
      return Optional.empty();
    }
  }

  /**
   * JLine gives up at a byte that is not UTF-8, and drops a line that lacks its time. So such a
   * byte becomes its Latin-1 character, and such a line gets the time 0.
   */
  private static void mend(Path path, Consumer<String> notes) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.reset().decode(in, text, true).isError()) {
      text.put((char) Byte.toUnsignedInt(in.get()));
    }
    byte[] mended =
        text.flip().toString().replaceAll("(?md)^(?!\\d{1,18}:)(?=.*\\S)", "0:").getBytes(UTF_8);
    if (!Arrays.equals(mended, bytes)) {
      OutputFile.write(path, out -> out.write(mended));
      notes.accept("the history in " + path + " was damaged; it is mended, with every line kept");
    }
  }
}
