package ppcat.catalogue.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import ppcat.base.Failure;
import ppcat.base.SafeFiles;

/** Where a catalogue lives, and the files that generate keeps beside it. */
public final class CataloguePath {
  private static final String SUFFIX = ".mv.db";
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./+,=:@-]+");

  private final String typed;
  private final boolean isDefault;
  private final boolean inShell;

  /** Absolute, with links followed, and without the suffix. */
  private final String base;

  /** The flags shape advice: whether commands find it without --db, and start with a dot. */
  public CataloguePath(String typed, boolean isDefault, boolean inShell) {
    this.inShell = inShell;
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

  /** Whether the path, or the file that it links to, is named like a catalogue. */
  public static boolean namesACatalogue(Path path) {
    return followLinks(path.toAbsolutePath()).toString().endsWith(SUFFIX);
  }

  public Path file() {
    return beside(SUFFIX);
  }

  public boolean exists() {
    return Files.exists(file());
  }

  /** Refuses a catalogue that is marked read-only. */
  public void checkWritable() {
    try {
      SafeFiles.checkWritable(file());
    } catch (IOException e) {
      throw Failure.environment("cannot write " + this + ", which is unchanged", e);
    }
  }

  /** A file with the catalogue's name and this ending. */
  public Path beside(String ending) {
    return Path.of(base + ending);
  }

  /** A --db argument for a neighbour whose name goes on with this ending. */
  public String sibling(String ending) {
    return quoted(toString().substring(0, toString().length() - SUFFIX.length()) + ending);
  }

  /** The generate command for this catalogue, with these options. */
  public String generateCommand(String options) {
    String command = (inShell ? ".generate " : "ppcat generate ") + options;
    return command.strip() + (isDefault ? "" : " --db " + quoted(typed));
  }

  /** Where generate builds the next version. */
  CataloguePath draft() {
    return new CataloguePath(base + ".ppcat-draft", false, false);
  }

  String url() {
    return "jdbc:h2:file:" + base;
  }

  @Override
  public String toString() {
    return typed.endsWith(SUFFIX) ? typed : typed + SUFFIX;
  }

  private static String quoted(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\"'\"'") + "'";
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
