package ppcat.base;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** Replaces a file so that a reader, or a crash, finds the old one or the new one, whole. */
public final class SafeFiles {
  private static final Set<PosixFilePermission> WRITING =
      PosixFilePermissions.fromString("-w--w--w-");

  private SafeFiles() {}

  /**
   * Refuses a file that is marked read-only. A rename would not ask, and the system lets the
   * superuser write any file.
   */
  public static void checkWritable(Path file) throws IOException {
    if (Files.exists(file)
        && (!Files.isWritable(file)
            || (isPosix(file)
                && Collections.disjoint(Files.getPosixFilePermissions(file), WRITING)))) {
      throw new AccessDeniedException(file.toString());
    }
  }

  /** Gives a new file the group, the owner and the permissions of the one that it will replace. */
  public static void protectLike(Path file, Path target) throws IOException {
    if (!Files.exists(target) || !isPosix(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only the superuser may give a file away, and only a member may give it to a group.
      if (!view.readAttributes().group().equals(old.group())) {
        permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
      }
    }
    view.setPermissions(permissions);
  }

  /**
   * Puts a finished file in the place of its neighbour, with that one's protections. Windows
   * refuses that while a program has the neighbour open. The finished file is then kept under a
   * name that no later run will take, and a {@link Failure} says so.
   */
  public static void replace(Path finished, Path target) throws IOException {
    checkWritable(target);
    try (FileChannel channel = FileChannel.open(finished, WRITE)) {
      protectLike(finished, target);
      channel.force(true);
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
    try (FileChannel directory = FileChannel.open(target.toAbsolutePath().getParent())) {
      directory.force(true);
    } catch (IOException unsupported) {
      // Windows and some network disks cannot sync a directory. The file is in place all the same.
    }
  }

  private static boolean isPosix(Path file) {
    return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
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
