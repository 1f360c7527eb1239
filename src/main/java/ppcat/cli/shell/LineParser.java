package ppcat.cli.shell;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/**
 * Tells JLine when a statement is complete and which word is being typed. It escapes nothing.
 *
 * @param hints shows a hint above the line that is being typed
 */
record LineParser(Consumer<String> hints) implements Parser {
  /**
   * The text, and the word that ends at the cursor. {@code quote} opened that word, or is empty.
   */
  record Line(String line, int cursor, String word, String quote) implements CompletingParsedLine {
    /** The dot command that the cursor is in, from its dot up to the word; or "" in SQL. */
    String commandSoFar() {
      return isCommand(line, cursor)
          ? line.substring(lineStart(line, cursor), cursor - rawWordLength()).stripLeading()
          : "";
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      String mark = quote.isEmpty() && candidate.toString().contains(" ") ? "'" : quote;
      return mark + candidate + (complete ? mark : "");
    }

    @Override
    public int rawWordCursor() {
      return rawWordLength();
    }

    @Override
    public int rawWordLength() {
      return quote.length() + word.length();
    }

    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    boolean entered = context == ParseContext.ACCEPT_LINE;
    String awaited =
        entered || context == ParseContext.SECONDARY_PROMPT ? StatementSplitter.awaited(line) : "";
    if (!awaited.isEmpty()) {
      if (entered
          && StatementSplitter.isKnownCommand(line.substring(lineStart(line, line.length())))) {
        hints.accept(
            "note: the statement is waiting for a closing " + awaited + "; Ctrl-C drops it");
      }
      // The prompt of the next line shows what is awaited.
      throw new EOFError(-1, -1, "the statement is not complete", awaited);
    }
    Line sqlWord = wordOf(line, cursor, c -> Character.isLetterOrDigit(c) || c == '_');
    if (!isCommand(line, cursor)) {
      return sqlWord;
    }
    int open = openQuote(line, cursor);
    Line word =
        open < 0
            ? wordOf(line, cursor, c -> !Character.isWhitespace(c))
            : new Line(
                line, cursor, line.substring(open + 1, cursor), line.substring(open, open + 1));
    return Completion.expectsSql(word) ? sqlWord : word;
  }

  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  /** Where the quote stands that the cursor's line has opened and not closed, or −1. */
  private static int openQuote(String line, int cursor) {
    int open = -1;
    for (int i = lineStart(line, cursor); i < cursor; i++) {
      if (open < 0 && ArgumentWords.isQuote(line.charAt(i))) {
        open = i;
      } else if (open >= 0 && line.charAt(i) == line.charAt(open)) {
        open = -1;
      }
    }
    return open;
  }

  private static Line wordOf(String line, int cursor, IntPredicate inWord) {
    int start = cursor;
    while (start > 0 && inWord.test(line.charAt(start - 1))) {
      start--;
    }
    return new Line(line, cursor, line.substring(start, cursor), "");
  }

  private static boolean isCommand(String line, int cursor) {
    int start = lineStart(line, cursor);
    return line.substring(start, cursor).stripLeading().startsWith(".")
        && StatementSplitter.isComplete(line.substring(0, start));
  }

  private static int lineStart(String line, int cursor) {
    return line.lastIndexOf('\n', cursor - 1) + 1;
  }
}
