package ppcat.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import ppcat.cli.session.Session;

/** Standard output that reports its errors, and tells a closed pipe from a full disk. */
public final class StandardOutput extends OutputStream {
  private static final int FILE_TYPE = 0xf000;
  private static final int PIPE = 0x1000;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      // The system's message comes in the user's language, so it is not enough alone.
      boolean closed =
          String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe") || isPipe();
      throw closed ? new Session.ReaderGone() : e;
    }
  }

  private static boolean isPipe() {
    try {
      return ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException otherSystem) {
      return false;
    }
  }
}
