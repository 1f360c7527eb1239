package ppcat.catalogue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.support.Failure;

/**
 * The line of text that starts an H2 file. H2 opens a truncated file without complaint if it can
 * fall back to an earlier write, so a reader compares the write it got with the one named here.
 */
final class StoreHeader {
  private static final int BLOCK = 4096;
  private static final Pattern VERSION = Pattern.compile(",version:([0-9a-f]{1,15})[,\\n]");

  private StoreHeader() {}

  /** The number of the file's last write. Fails if it is no whole H2 file. */
  static long version(CataloguePath path) {
    try (InputStream in = Files.newInputStream(path.file())) {
      String header = new String(in.readNBytes(BLOCK), ISO_8859_1);
      if (!header.startsWith("H:2,")) {
        throw Catalogue.notACatalogue(path);
      }
      Matcher version = VERSION.matcher(header);
      if (Files.size(path.file()) % BLOCK != 0 || !version.find()) {
        throw Catalogue.damaged(path);
      }
      return Long.parseLong(version.group(1), 16);
    } catch (IOException e) {
      throw Failure.environment("cannot read " + path, e);
    }
  }
}
