package ppcat.base;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;

/** Replaces a file so that a reader, or a crash, finds the old one or the new one, whole. */
public final class SafeFiles {
  private SafeFiles() {}

  /**
   * Puts a finished file in the place of its neighbour, keeping that one's permissions. Windows
   * refuses that while a program has the neighbour open. The finished file is then kept under a
   * name that no later run will take, and a {@link Failure} says so.
   */
  public static void replace(Path finished, Path target) throws IOException {
    try (FileChannel channel = FileChannel.open(finished, WRITE)) {
      channel.force(true);
    }
    if (Files.exists(target)
        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(finished, Files.getPosixFilePermissions(target));
    }
    try {
      Files.move(finished, target, ATOMIC_MOVE);
    } catch (FileSystemException refused) {
      Path kept = Files.move(finished, unusedName(target));
      throw Failure.environment(
          ("cannot replace %s (%s), so the finished work is kept as %s\n"
               + "Close the programs that have the first open, such as a spreadsheet, H2's console"
               + " or another ppcat, and rename the second to it")
              .formatted(target, Failure.reason(refused), kept));
    }
  }

  /** "rows-finished.csv.gz" for "rows.csv.gz". */
  private static Path unusedName(Path target) {
    String name = target.getFileName().toString();
    int dot = name.indexOf('.', 1) < 0 ? name.length() : name.indexOf('.', 1);
    for (int copy = 1; ; copy++) {
      Path path =
          target.resolveSibling(
              name.substring(0, dot)
                  + "-finished"
                  + (copy == 1 ? "" : "-" + copy)
                  + name.substring(dot));
      if (!Files.exists(path)) {
        return path;
      }
    }
  }

  /** Removes a working file. If that fails, it is only left behind. */
  public static void discard(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException leftBehind) {
      // The caller is done, or has a more useful error to report.
    }
  }
}
