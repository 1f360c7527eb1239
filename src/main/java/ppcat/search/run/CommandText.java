package ppcat.search.run;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import ppcat.language.CaseTexts;
import ppcat.language.notation.Notation;
import ppcat.language.tree.ValueTable;

/** Builds a command for the user to type, in bash or in ppcat's own shell. */
public final class CommandText {
  private final StringJoiner words = new StringJoiner(" ");

  /** The start is taken as it is, such as "ppcat check". */
  public CommandText(String start) {
    words.add(start);
  }

  /** Adds the option, unless it has no value. */
  public CommandText with(String option, @Nullable Object value) {
    return value == null ? this : word(option).word(value.toString());
  }

  /** Adds the options that say which cases there are, and what is asked of them. */
  public CommandText withCases(CaseTexts texts) {
    texts.ranges().forEach(range -> with("--for", range));
    texts.definitions().forEach(definition -> with("--let", definition));
    texts.givens().forEach(given -> with("--given", given));
    return with("--property", texts.property());
  }

  /** Adds the polynomial after an option, or with null as a word of its own; or else its table. */
  public CommandText withPolynomial(@Nullable String option, CaseTexts texts) {
    ValueTable table = texts.context().table();
    if (table != null) {
      return with("--table", table.file())
          .with("--column", table.column())
          .with("--encoding", table.encoding());
    }
    return option == null ? word(texts.polynomial()) : with(option, texts.polynomial());
  }

  public CommandText flag(String option, boolean isGiven) {
    return isGiven ? word(option) : this;
  }

  public CommandText with(Notation notation) {
    return with("--modulus", notation.modulus())
        .with("--generator", notation.generator())
        .with("--notation", notation.system());
  }

  public CommandText word(String text) {
    words.add(
        text.matches("(--)?[\\w,.][\\w,.-]*")
            ? text
            : "'" + text.replaceAll("\\s", " ").replace("'", "'\"'\"'") + "'");
    return this;
  }

  @Override
  public String toString() {
    return words.toString();
  }
}
