package ppcat.catalogue.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.base.Failure;

/**
 * The line of text that starts an H2 file, and names its last write. H2 opens a truncated file
 * without complaint if it can fall back to an earlier write, so a reader checks that it got this
 * one.
 */
final class StoreHeader {
  private static final int BLOCK = 4096;

  private StoreHeader() {}

  /**
   * The number of the file's last write. Fails if the file is not H2's, or ends before that does.
   */
  static long version(CataloguePath path) {
    try (FileChannel file = FileChannel.open(path.file())) {
      String header = text(file, 0);
      if (!header.startsWith("H:2,")) {
        throw ReadFailures.notACatalogue(path);
      }
      long start = number(header, "block", path);
      long blocks = number(text(file, start), "len", path);
      if (file.size() % BLOCK != 0 || file.size() < (start + blocks) * BLOCK) {
        throw ReadFailures.damaged(path);
      }
      return number(header, "version", path);
    } catch (IOException e) {
      throw Failure.environment("cannot read " + path, e);
    }
  }

  private static String text(FileChannel file, long block) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
    file.read(bytes, block * BLOCK);
    return new String(bytes.array(), ISO_8859_1);
  }

  private static long number(String header, String key, CataloguePath path) {
    Matcher value = Pattern.compile("," + key + ":([0-9a-f]{1,12})\\b").matcher(header);
    if (!value.find()) {
      throw ReadFailures.damaged(path);
    }
    return Long.parseLong(value.group(1), 16);
  }
}
