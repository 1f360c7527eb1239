package ppcat.catalogue.file;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import ppcat.base.Cancellation;
import ppcat.base.Elapsed;
import ppcat.base.Failure;

/**
 * The right to replace a catalogue. The system frees it however its holder ends. The empty lock
 * file stays, because deleting it would let two holders lock two different files.
 */
public final class WriteLock implements AutoCloseable {
  private final FileChannel channel;

  private WriteLock(FileChannel channel) {
    this.channel = channel;
  }

  /** Takes the lock, or fails at once. */
  public static WriteLock take(CataloguePath path) {
    return take(path, 0);
  }

  /** Takes the lock, waiting so long for another holder, who may only be storing a few rows. */
  public static WriteLock take(CataloguePath path, double seconds) {
    Path file = path.beside(".lock");
    try {
      Files.createDirectories(file.getParent());
      FileChannel channel = FileChannel.open(file, CREATE, WRITE);
      boolean isHeld = tryLock(channel);
      for (Elapsed waited = Elapsed.fromNow();
          !isHeld && waited.seconds() < seconds && !Cancellation.current().isCancelled(); ) {
        LockSupport.parkNanos(50_000_000);
        isHeld = tryLock(channel);
      }
      if (!isHeld) {
        channel.close();
        throw Failure.environment(
            "another generate or keep holds the lock on "
                + path
                + "; wait for it, or use another --db");
      }
      return new WriteLock(channel);
    } catch (IOException e) {
      throw Failure.environment("cannot write in " + file.getParent(), e);
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw Failure.environment("cannot release the catalogue's lock", e);
    }
  }
}
