package ppcat.io.output;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import ppcat.base.Failure;
import ppcat.base.SafeFiles;

/** Writes a file beside its target and renames it, so that a failure leaves the old one whole. */
public final class OutputFile {
  /** Produces the file's bytes. */
  public interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int BUFFER = 1 << 16;

  private OutputFile() {}

  /** A name that ends in .gz is compressed. */
  public static void write(Path path, Contents contents) {
    checkPlace(path);
    boolean compress = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        // A pipe or a device cannot be replaced, and has nothing to lose.
        fill(Files.newOutputStream(path, WRITE), compress, contents);
        return;
      }
      Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
      SafeFiles.checkWritable(target);
      Path draft =
          target.resolveSibling(
              ".ppcat-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
      try {
        fill(Files.newOutputStream(draft, CREATE_NEW, WRITE), compress, contents);
        SafeFiles.replace(draft, target);
      } finally {
        SafeFiles.discard(draft);
      }
    } catch (IOException e) {
      throw Failure.environment("cannot write " + path, e);
    }
  }

  /** Fails if no file could have this path. */
  public static void checkPlace(Path path) {
    if (Files.isDirectory(path)) {
      throw Failure.badInput("cannot write '" + path + "': it is a directory; name a file");
    }
    Path directory = path.toAbsolutePath().getParent();
    if (directory != null && !Files.isDirectory(directory)) {
      throw Failure.badInput("cannot write " + path + ": there is no directory " + directory);
    }
  }

  private static void fill(OutputStream file, boolean compress, Contents contents)
      throws IOException {
    try (file;
        OutputStream out =
            new BufferedOutputStream(
                compress ? new GZIPOutputStream(file, BUFFER) : file, BUFFER)) {
      contents.writeTo(out);
    }
  }
}
