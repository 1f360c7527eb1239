package ppcat.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import ppcat.support.Failure;

/** Where a catalogue lives, and the files that generate keeps beside it. */
public final class CataloguePath {
  private static final String SUFFIX = ".mv.db";
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./+,=:@-]+");

  private final String typed;
  private final boolean isDefault;

  /** Absolute, with links followed, and without the suffix. */
  private final String base;

  /** {@code isDefault} says that commands find it without --db. */
  public CataloguePath(String typed, boolean isDefault) {
    this.typed = typed;
    this.isDefault = isDefault;
    if (typed.isBlank() || typed.endsWith("/")) {
      throw Failure.badInput("--db needs a file name, such as " + typed.strip() + "catalogue");
    }
    Path file = Path.of(typed.endsWith(SUFFIX) ? typed : typed + SUFFIX).toAbsolutePath();
    String real = followLinks(file).toString();
    // H2 would read what follows a ; as settings, and it turns \ into /.
    if (real.contains(";") || (real.contains("\\") && real.startsWith("/"))) {
      throw Failure.badInput("H2 cannot open a path with ; or \\ in it; choose another: " + real);
    }
    if (!real.endsWith(SUFFIX)) {
      throw Failure.badInput(file + " is a link to a file whose name does not end in " + SUFFIX);
    }
    base = real.substring(0, real.length() - SUFFIX.length());
  }

  public Path file() {
    return beside(SUFFIX);
  }

  public boolean exists() {
    return Files.exists(file());
  }

  public boolean isDefault() {
    return isDefault;
  }

  /** A file with the catalogue's name and this ending. */
  public Path beside(String ending) {
    return Path.of(base + ending);
  }

  /** Whether a path names the catalogue's own file. */
  public boolean isFile(Path path) {
    return followLinks(path.toAbsolutePath()).equals(file());
  }

  /** The generate command for this catalogue, with these options. */
  public String generateCommand(String options) {
    String db = PLAIN.matcher(typed).matches() ? typed : "'" + typed.replace("'", "'\\''") + "'";
    return ("ppcat generate " + options).strip() + (isDefault ? "" : " --db " + db);
  }

  /** Where generate builds the next version. */
  CataloguePath draft() {
    return new CataloguePath(base + ".draft", false);
  }

  String url() {
    return "jdbc:h2:file:" + base;
  }

  @Override
  public String toString() {
    return typed.endsWith(SUFFIX) ? typed : typed + SUFFIX;
  }

  /** Resolves the part of the path that exists. */
  private static Path followLinks(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      Path parent = path.getParent();
      return parent == null ? path : followLinks(parent).resolve(path.getFileName()).normalize();
    }
  }
}
