package ppcat.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** Files that ship in the jar. */
public final class Resources {
  private Resources() {}

  /**
   * The text of a file, named as in the source tree, with \n line ends whatever the checkout had.
   */
  public static String text(String name) {
    try (InputStream in = Resources.class.getResourceAsStream("/ppcat/" + name)) {
      if (in == null) {
        throw Failure.environment("the jar lacks " + name + "; build it again with `mvn package`");
      }
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw Failure.environment("cannot read " + name + " from the jar", e);
    }
  }

  /** The program's version. */
  public static String version() {
    return text("version.txt").strip();
  }
}
