package ppcat.cli.shell;

import java.util.Locale;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import ppcat.catalogue.query.SqlText;
import ppcat.catalogue.query.SqlWords;

/** Colours keywords, dot commands, strings, numbers and comments as they are typed. */
final class Highlighting extends DefaultHighlighter {
  private final boolean colour;

  Highlighting(boolean colour) {
    this.colour = colour;
  }

  @Override
  public AttributedString highlight(LineReader reader, String buffer) {
    // JLine's own marks a search match, and shows control characters safely.
    if (!colour
        || reader.getSearchTerm() != null
        || buffer.chars().anyMatch(c -> c < ' ' && c != '\n')) {
      return super.highlight(reader, buffer);
    }
    AttributedStringBuilder styled = new AttributedStringBuilder();
    if (buffer.startsWith(".")) {
      String command = buffer.split("\\s", 2)[0];
      styled.append(
          command, DotCommands.names().contains(command) ? keyword() : AttributedStyle.DEFAULT);
      return styled
          .append(buffer.substring(command.length()), AttributedStyle.DEFAULT)
          .toAttributedString();
    }
    for (SqlText.Span span : SqlText.spans(buffer)) {
      String text = buffer.substring(span.start(), span.end());
      styled.append(text, style(span.kind(), text));
    }
    return styled.toAttributedString();
  }

  private static AttributedStyle style(SqlText.Kind kind, String text) {
    return switch (kind) {
      case WORD ->
          SqlWords.KEYWORDS.contains(text.toLowerCase(Locale.ROOT))
              ? keyword()
              : AttributedStyle.DEFAULT;
      case STRING -> AttributedStyle.DEFAULT.foreground(AttributedStyle.YELLOW);
      case NUMBER -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
      case COMMENT -> AttributedStyle.DEFAULT.faint();
      default -> AttributedStyle.DEFAULT;
    };
  }

  private static AttributedStyle keyword() {
    return AttributedStyle.BOLD.foreground(AttributedStyle.GREEN);
  }
}
