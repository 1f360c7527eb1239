package ppcat.io.input;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.io.input.NestedList.Row;

/**
 * The rows in what an algebra system printed: a list, or a loop's lines. Prompts, comments and the
 * text above the first row are passed over, with a note. Anything else that is no row is refused.
 */
final class PrintedRecords implements Records {
  /** With piped input GAP prints its prompts, and then its results on the same line. */
  private static final Pattern GAP_PROMPTS = Pattern.compile("^(?:(?:gap)?> )*(?:gap)?>(?: |$)");

  private static final Pattern TYPED =
      Pattern.compile(
          "\\s*(?:\\?|(?:\\([\\d:]+\\) )?gp ?>|sage:|\\.\\.\\.\\.:|julia>|>>>)(?: .*)?");

  /** Comments, code fences and timings, but not a spreadsheet's #DIV/0! or #N/A. */
  private static final Pattern REMARK =
      Pattern.compile(
          "\\s*(?:(?:#(?![A-Z]{2}|N/A)|//|\\\\\\\\|```|~~~|(?:cpu )?time = |(?:Total t|T)ime:"
              + " ).*|Goodbye!\\s*)");

  /** PARI's %1 = before any result, and an assignment before a list. */
  private static final Pattern RESULT =
      Pattern.compile("^\\s*(?:%\\d+ =|\\w+\\s*:?=(?=\\s*(?:\\[|List\\())|return(?=\\s*\\[))");

  /** GAP's Display says what z is above a matrix, and it may lie in a subfield. */
  private static final Pattern LEGEND = Pattern.compile("z = (Z\\([\\d, ^]+\\))(?:; z2 = .*)?");

  private static final Pattern LABEL = Pattern.compile("(?<![\\p{L}_])([ab])\\s*(?::=|=|:)\\s*");
  private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d])\\p{L}{2,}");
  private static final Pattern NOT_IN_ELEMENTS = Pattern.compile("[=:!?&%\\u2500-\\u257f]");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}_ ]*");

  private final TextFile file;
  private final Header header;
  private final Consumer<String> notes;
  private final ScreenLines lines;
  private final NestedList list;
  private List<String> places = List.of();
  private @Nullable String legend;
  private boolean afterCommand;
  private long rows;
  private long passedOver;
  private String firstPassedOver = "";
  private String lastText = "";

  PrintedRecords(TextFile file, Header header, Consumer<String> notes) {
    this.file = file;
    this.header = header;
    this.notes = notes;
    lines = new ScreenLines(file, header.line());
    list = new NestedList(file.name());
  }

  @Override
  public @Nullable List<String> next() {
    Row row = list.next();
    while (row == null) {
      String line = lines.next();
      if (line == null) {
        finish();
        return null;
      }
      if (line.contains("[+++]")) {
        throw Failure.badInput(
            "%s, %s: PARI/GP cut its output short here; use print() to get all of it"
                .formatted(file.name(), lines.place(line.indexOf("[+++]"))));
      }
      row = list.isOpen() ? inList(line) : outsideLists(line);
    }
    places = row.places();
    if (row.cells().size() != header.cells().size()) {
      throw wrongLength(row);
    }
    if (rows++ == 0 && header.line() == 0) {
      notes.accept(
          file.name()
              + " has no header, so each pair is read as a, b, and a bare integer as a code");
    }
    return IntStream.range(0, places.size()).mapToObj(cellsOf(row)).toList();
  }

  @Override
  public String place(int cell) {
    return places.get(cell);
  }

  @Override
  public void close() {
    lines.close();
  }

  private @Nullable Row inList(String line) {
    list.feed(line, lines::place);
    return list.next();
  }

  private @Nullable Row outsideLists(String whole) {
    String line = blanked(GAP_PROMPTS, whole);
    boolean prompted = !line.equals(whole);
    if (line.chars().allMatch(c -> c <= ' ' || ",;|".indexOf(c) >= 0)) {
      return null;
    }
    Matcher named = LEGEND.matcher(line.strip());
    if (named.matches()) {
      legend = named.group(1);
      return null;
    }
    boolean command = TYPED.matcher(line).matches() || (prompted && line.strip().endsWith(";"));
    if (command || REMARK.matcher(line).matches()) {
      afterCommand |= command;
      return passOver(line);
    }
    String result = blanked(RESULT, line);
    boolean answer = afterCommand || prompted || !result.equals(line);
    afterCommand = false;
    if (result.isBlank()) {
      return null;
    }
    if (NestedList.startsAList(result) && !(rows == 0 && isBanner(result))) {
      return inList(result);
    }
    List<String> cells = Brackets.cells(result);
    if (isProse(result) ? rows == 0 || answer : cells.size() == 1 && answer) {
      lastText = answer ? "" : result;
      return passOver(line);
    }
    if (rows == 0 && header.line() == 0 && (areNames(cells) || isUnderOtherNames(cells))) {
      throw noHeader();
    }
    String place = "line " + lines.number() + ", column ";
    return new Row(cells, IntStream.range(0, cells.size()).mapToObj(i -> place + (i + 1)).toList());
  }

  /** Elements have at most one long word, their generator's name, apart from PARI's Mod. */
  private static boolean isProse(String line) {
    String bare = LABEL.matcher(line).replaceAll("").replaceAll("Mod\\(|Zmod[pn]ZObj\\(", "(");
    List<String> words = WORD.matcher(bare).results().map(MatchResult::group).distinct().toList();
    return words.size() > 1
        || NOT_IN_ELEMENTS.matcher(bare).find()
        || (words.size() == 1 && words.get(0).equals(bare.strip()));
  }

  /** PARI's banner has a sentence in round brackets. */
  private static boolean isBanner(String line) {
    return line.strip().startsWith("(") && isProse(line);
  }

  /** Two different names, such as i,j, are a header and no pair. */
  private static boolean areNames(List<String> cells) {
    return cells.stream().allMatch(cell -> NAME.matcher(cell).matches())
        && cells.stream().distinct().count() > 1;
  }

  /** Integers under "log a, log b" must not be taken for codes. */
  private boolean isUnderOtherNames(List<String> cells) {
    return !lastText.isEmpty() && Brackets.cells(lastText).size() == cells.size();
  }

  /** The cells without their labels, as in "a = g, b = 1", and with the legend put in for z. */
  private IntFunction<String> cellsOf(Row row) {
    return i -> {
      String cell = row.cells().get(i);
      Matcher label = LABEL.matcher(cell);
      if (label.lookingAt()) {
        if (!label.group(1).equals(header.name(i))) {
          throw Failure.badInput(
              "%s, %s: this is labelled %s, but %s is expected first; put a header line above"
                  .formatted(file.name(), place(i), label.group(1), header.name(i)));
        }
        cell = cell.substring(label.end());
      }
      return legend == null ? cell : cell.replaceAll("z(\\d+)", "z^$1").replace("z", legend);
    };
  }

  private @Nullable Row passOver(String line) {
    if (passedOver++ == 0) {
      firstPassedOver = "line " + lines.number() + ", '" + Texts.excerpt(line.strip(), 30) + "'";
    }
    return null;
  }

  private void finish() {
    list.checkClosed();
    if (rows == 0 && header.line() == 0 && !list.hasBegun()) {
      throw noHeader();
    }
    if (passedOver > 0) {
      notes.accept(
          "%s: passed over %s with no pair, from %s"
              .formatted(file.name(), Texts.count(passedOver, "line"), firstPassedOver));
      passedOver = 0;
    }
  }

  private Failure wrongLength(Row row) {
    String text = String.join(", ", row.cells());
    String reason =
        Brackets.depth(text) != 0
            ? "the brackets do not balance"
            : "expected %s, but found %s; a header line such as n,a,b names other columns"
                .formatted(
                    String.join(" and ", header.cells()), Texts.count(row.cells().size(), "value"));
    return Failure.badInput(file.name() + ", " + place(0) + ": " + reason);
  }

  private Failure noHeader() {
    return Failure.badInput(
        file.name()
            + " has no header with the columns a and b, or a_log and b_log, and is not a bare list"
            + " of pairs");
  }

  /** Spaces take the place of a prefix, so that columns keep their numbers. */
  private static String blanked(Pattern prefix, String line) {
    return prefix.matcher(line).replaceFirst(found -> " ".repeat(found.group().length()));
  }
}
