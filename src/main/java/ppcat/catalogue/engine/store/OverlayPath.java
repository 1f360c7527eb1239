package ppcat.catalogue.engine.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.Optional;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePathWrapper;

/**
 * Shows H2 each {@link Overlay} as a file. Any other name, such as that of a trace or a lock, leads
 * to H2's own file system in memory. It is public because H2 makes its instances.
 */
public final class OverlayPath extends FilePathWrapper {
  static final String SCHEME = "ppcatOverlay";

  @Override
  public String getScheme() {
    return SCHEME;
  }

  @Override
  public boolean exists() {
    return Overlay.named(name).isPresent() || super.exists();
  }

  @Override
  public long size() {
    return Overlay.named(name).map(Overlay::size).orElse(0L);
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    Optional<Overlay> overlay = Overlay.named(name);
    return overlay.isPresent() ? new Channel(overlay.get()) : super.open(mode);
  }

  private static final class Channel extends FileBaseDefault {
    private final Overlay overlay;

    Channel(Overlay overlay) {
      this.overlay = overlay;
    }

    @Override
    public synchronized int read(ByteBuffer target, long position) throws IOException {
      return overlay.read(target, position);
    }

    @Override
    public synchronized int write(ByteBuffer source, long position) throws IOException {
      if (!isOpen()) {
        // A database that was shut down must not reach a view that has been reverted.
        throw new ClosedChannelException();
      }
      return overlay.write(source, position);
    }

    @Override
    public long size() {
      return overlay.size();
    }

    @Override
    protected void implTruncate(long length) {
      overlay.truncate(length);
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) {
      return new FileLock(this, position, size, shared) {
        @Override
        public boolean isValid() {
          return true;
        }

        @Override
        public void release() {}
      };
    }
  }
}
