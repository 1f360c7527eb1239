package ppcat.io.input;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Undoes the backslashes of ppcat's TSV. Other programs write a backslash as it is, so this is done
 * only in a file where every one of them can be an escape.
 */
final class TsvEscapes {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?!(?:theta|tau|times|text[a-z]*|nu|neq|rho)(?![a-z]))[tnr\\\\]");

  private final TextFile file;
  private final Consumer<String> notes;

  /** Whether the file has ppcat's escapes; null until a backslash makes that matter. */
  private @Nullable Boolean escaped;

  TsvEscapes(TextFile file, Header header, Consumer<String> notes) {
    this.file = file;
    this.notes = notes;
    // A single column has no tab to show what it is.
    boolean tsv =
        header.separator() == '\t'
            || (header.cells().size() == 1 && file.name().matches("(?i).*\\.tsv(\\.gz)?"));
    escaped = tsv ? null : Boolean.FALSE;
  }

  String undo(String cell) {
    return cell.indexOf('\\') >= 0 && isEscaped()
        ? ESCAPE
            .matcher(cell)
            .replaceAll(found -> Matcher.quoteReplacement(found.group().translateEscapes()))
        : cell;
  }

  private boolean isEscaped() {
    if (escaped == null) {
      escaped =
          file.withLines(
              lines -> lines.noneMatch(line -> ESCAPE.matcher(line).replaceAll("").contains("\\")));
      notes.accept(
          file.name()
              + (escaped
                  ? ": \\t, \\n"
                      + ", \\r"
                      + " and \\\\ are read as escapes, as ppcat writes them; CSV has none"
                  : ": its backslashes are kept, since not all of them are escapes"));
    }
    return escaped;
  }
}
