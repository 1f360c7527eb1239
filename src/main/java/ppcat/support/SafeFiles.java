package ppcat.support;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;

/** Replaces a file so that a reader, or a crash, finds the old one or the new one, whole. */
public final class SafeFiles {
  private SafeFiles() {}

  /** Puts a finished file in the place of its neighbour, keeping that one's permissions. */
  public static void replace(Path finished, Path target) throws IOException {
    try (FileChannel channel = FileChannel.open(finished, WRITE)) {
      channel.force(true);
    }
    if (Files.exists(target)
        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(finished, Files.getPosixFilePermissions(target));
    }
    Files.move(finished, target, ATOMIC_MOVE);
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
