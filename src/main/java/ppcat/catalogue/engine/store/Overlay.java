package ppcat.catalogue.engine.store;

import static java.nio.file.StandardOpenOption.READ;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.store.fs.FilePath;
import org.jspecify.annotations.Nullable;

/**
 * A private, writable view of a file that is itself only read. Blocks that are written stay in
 * memory. So H2 can keep a user's tables beside the catalogue's, and the file cannot change
 * whatever H2 does.
 */
public final class Overlay implements Closeable {
  /** The view at one moment. Blocks are replaced and never changed, so they can be shared. */
  public record Snapshot(Map<Long, byte[]> blocks, long size, long fileSize) {}

  /** Another program has the file open for writing. */
  public static final class Busy extends IOException {}

  private static final int BLOCK = 4096;
  private static final Map<String, Overlay> OPEN = new ConcurrentHashMap<>();

  static {
    FilePath.register(new OverlayPath());
  }

  private final String name =
      OverlayPath.SCHEME + ":memFS:/" + System.identityHashCode(this) + "-" + System.nanoTime();
  private final long mostBlocks = Runtime.getRuntime().maxMemory() / 8 / BLOCK;
  private final @Nullable FileChannel file;
  private Map<Long, byte[]> blocks = new HashMap<>();
  private long size;

  /** How much of the file still shows, which is less once H2 has cut the view short. */
  private long fileSize;

  private volatile boolean full;

  private Overlay(@Nullable FileChannel file) throws IOException {
    this.file = file;
    fileSize = file == null ? 0 : file.size();
    size = fileSize;
    OPEN.put(fileName(), this);
  }

  public static Overlay empty() throws IOException {
    return new Overlay(null);
  }

  /** Takes a shared lock, as H2 does for a reader, which keeps stock H2 from writing meanwhile. */
  public static Overlay of(Path path) throws IOException {
    FileChannel file = FileChannel.open(path, READ);
    try {
      if (file.tryLock(0, Long.MAX_VALUE, true) == null) {
        file.close();
        throw new Busy();
      }
    } catch (OverlappingFileLockException heldInThisProcess) {
      // Another view of the same file has it.
    }
    return new Overlay(file);
  }

  static Optional<Overlay> named(String fileName) {
    return Optional.ofNullable(OPEN.get(fileName));
  }

  public String url() {
    return "jdbc:h2:" + name;
  }

  String fileName() {
    return name + ".mv.db";
  }

  /** Whether a write was refused because the view holds an eighth of Java's memory. */
  public boolean isFull() {
    return full;
  }

  /**
   * Copies the file as it is on disk. Opening it a second time would not do: closing any of a
   * process's channels to a file may drop the lock of all of them.
   */
  public void copyFile(WritableByteChannel target) throws IOException {
    for (long done = 0; file != null && done < file.size(); ) {
      done += file.transferTo(done, Long.MAX_VALUE, target);
    }
  }

  public synchronized Snapshot snapshot() {
    return new Snapshot(new HashMap<>(blocks), size, fileSize);
  }

  public synchronized void revert(Snapshot snapshot) {
    blocks = new HashMap<>(snapshot.blocks());
    size = snapshot.size();
    fileSize = snapshot.fileSize();
    full = false;
  }

  @Override
  public void close() throws IOException {
    OPEN.remove(fileName());
    if (file != null) {
      file.close();
    }
  }

  synchronized long size() {
    return size;
  }

  synchronized int read(ByteBuffer target, long position) throws IOException {
    int length = (int) Math.min(target.remaining(), size - position);
    if (length <= 0) {
      return target.hasRemaining() ? -1 : 0;
    }
    ByteBuffer part = target.slice().limit(length);
    readFile(part, position);
    for (long block = position / BLOCK;
        !blocks.isEmpty() && block * BLOCK < position + length;
        block++) {
      byte[] written = blocks.get(block);
      if (written != null) {
        long from = Math.max(position, block * BLOCK);
        long to = Math.min(position + length, (block + 1) * BLOCK);
        part.put((int) (from - position), written, (int) (from % BLOCK), (int) (to - from));
      }
    }
    target.position(target.position() + length);
    return length;
  }

  synchronized int write(ByteBuffer source, long position) throws IOException {
    int length = source.remaining();
    if (blocks.size() + length / BLOCK > mostBlocks) {
      full = true;
      throw new IOException("the memory for users' tables is full");
    }
    for (long at = position; source.hasRemaining(); ) {
      byte[] block = new byte[BLOCK];
      int offset = (int) (at % BLOCK);
      int count = Math.min(BLOCK - offset, source.remaining());
      if (count < BLOCK) {
        read(ByteBuffer.wrap(block), at - offset);
      }
      source.get(block, offset, count);
      blocks.put(at / BLOCK, block);
      at += count;
    }
    size = Math.max(size, position + length);
    return length;
  }

  /** H2 cuts its files at whole blocks. */
  synchronized void truncate(long length) {
    size = Math.min(size, length);
    fileSize = Math.min(fileSize, length);
    blocks.keySet().removeIf(block -> block * BLOCK >= length);
  }

  /** Fills the buffer, with zeros beyond the file's end. */
  private void readFile(ByteBuffer target, long position) throws IOException {
    ByteBuffer stored =
        target.slice().limit((int) Math.max(0, Math.min(target.remaining(), fileSize - position)));
    while (file != null && stored.hasRemaining()) {
      if (file.read(stored, position + stored.position()) < 0) {
        throw new EOFException("the file has been cut short");
      }
    }
    target.put(stored.limit(), new byte[target.limit() - stored.limit()]);
  }
}
