package ppcat.catalogue.keep;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.catalogue.file.CataloguePath;

/**
 * Holds rows on disk until their field is finished, so that a long search needs neither the heap
 * nor the catalogue's lock. The system removes the file however the process ends.
 */
final class RowSpool implements AutoCloseable {
  private static final int BUFFER = 1 << 16;
  private static final int NULL = 0;
  private static final int WHOLE = 1;
  private static final int TRUTH = 2;

  /** Any other value, which SQL turns back into its column's type. */
  private static final int TEXT = 3;

  private final Path path;
  private final FileChannel file;
  private final DataOutputStream out;

  RowSpool(CataloguePath catalogue) {
    path = catalogue.beside(".rows-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
    try {
      Files.createDirectories(path.getParent());
      file =
          FileChannel.open(
              path,
              StandardOpenOption.CREATE_NEW,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
    out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), BUFFER));
  }

  void add(@Nullable Object[] row) {
    try {
      for (Object value : row) {
        if (value instanceof Long || value instanceof Integer) {
          out.write(WHOLE);
          out.writeLong(((Number) value).longValue());
        } else if (value instanceof Boolean truth) {
          out.write(TRUTH);
          out.writeBoolean(truth);
        } else if (value == null) {
          out.write(NULL);
        } else {
          byte[] text = value.toString().getBytes(StandardCharsets.UTF_8);
          out.write(TEXT);
          out.writeInt(text.length);
          out.write(text);
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /**
   * Gives the rows from the first on, one for each call. Call {@link #resume} before adding more.
   */
  Supplier<@Nullable Object[]> read(int width) {
    try {
      out.flush();
      file.position(0);
    } catch (IOException e) {
      throw failure(e);
    }
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(Channels.newInputStream(file), BUFFER));
    return () -> {
      @Nullable Object[] row = new Object[width];
      Arrays.setAll(row, i -> value(in));
      return row;
    };
  }

  /** Goes on after the rows that it has, or without them. */
  void resume(boolean keepsRows) {
    try {
      file.truncate(keepsRows ? file.size() : 0).position(file.size());
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private @Nullable Object value(DataInputStream in) {
    try {
      return switch (in.readByte()) {
        case WHOLE -> (Object) in.readLong();
        case TRUTH -> (Object) in.readBoolean();
        case TEXT -> new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
        default -> null;
      };
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private Failure failure(IOException e) {
    return Failure.environment("cannot write in " + path.getParent(), e);
  }
}
