package ppcat.io.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.language.notation.Elements;

/**
 * Reads the values of a map, in the order of its inputs: a list in brackets from C, Python or Sage,
 * bare rows of numbers, or a column of a CSV file.
 */
public final class ValueList {
  private static final int MOST_VALUES = 1 << 16;
  private static final int MOST_CHARACTERS = 1 << 23;
  private static final Pattern COMMENT = Pattern.compile("(?s:/\\*.*?\\*/)|(?m://.*|#.*|^```.*)");
  private static final Pattern NUMBER =
      Pattern.compile("(?i)(0x)?([0-9a-f]{1,12})(?:[ul]{1,3}|_?u(?:8|16|32)|\\.0+)?");
  private static final Pattern WORD = Pattern.compile("[^\\s\\h,;|&'\"()\\[\\]{}]+");
  private static final Pattern INPUT = Pattern.compile("x|i|in|input|index|column_1");

  /** One value as it was written, and where. */
  private record Written(String text, String place) {}

  private final TextFile file;
  private final Consumer<String> notes;
  private final List<Written> values = new ArrayList<>();

  /** Those of a column beside the values, if there is one. */
  private final List<Written> inputs = new ArrayList<>();

  /** Whether it is a program's text, where digits are decimal. */
  private boolean isCode;

  private ValueList(TextFile file, Consumer<String> notes) {
    this.file = file;
    this.notes = notes;
  }

  /** Each value is below their number. The column, if one is named, is that of a CSV file. */
  public static int[] read(TextFile file, @Nullable String column, Consumer<String> notes) {
    ValueList list = new ValueList(file, notes);
    String text =
        COMMENT
            .matcher(whole(file))
            .replaceAll(comment -> comment.group().replaceAll("[^\n]", " "));
    if (column != null || (!list.readBrackets(text) && !list.readRows(text))) {
      list.readColumn(column);
    }
    int size = list.values.size();
    if (size > MOST_VALUES || FieldSpec.of(size).isEmpty()) {
      throw list.error(
          "it has %s, but a field has p^n elements, and a table up to 2^16"
              .formatted(Texts.count(size, "value")));
    }
    int[] numbers = list.numbers(list.values);
    return list.inputs.isEmpty() ? numbers : list.inOrder(numbers);
  }

  private static String whole(TextFile file) {
    try (BufferedReader reader = file.reader()) {
      StringBuilder text = new StringBuilder();
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        if (text.append(line).append('\n').length() > MOST_CHARACTERS) {
          throw Failure.badInput(file.name() + " is too long for a table of up to 2^16 values");
        }
      }
      return text.toString();
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /**
   * Takes the outermost brackets that hold several numbers, which leaves out those of sbox[256].
   */
  private boolean readBrackets(String text) {
    for (int at = 0, depth = 0, start = 0; at < text.length(); at++) {
      int nesting = Texts.nesting(text.charAt(at));
      start = depth == 0 ? at : start;
      depth = Math.max(0, depth + nesting);
      boolean closes = nesting < 0 && depth == 0;
      // A keyword argument, such as dtype=uint8, ends the values.
      List<Written> inside =
          closes
              ? words(text, start, at).stream().takeWhile(word -> !word.text.contains("=")).toList()
              : List.of();
      if (inside.stream().filter(ValueList::isNumber).count() > 1) {
        if (isCode) {
          throw error(
              "it has a second list, at "
                  + inside.get(0).place
                  + "; keep only the one that you mean");
        }
        isCode = values.addAll(inside);
      }
    }
    return isCode;
  }

  /** False if the file is a CSV file with several named columns. */
  private boolean readRows(String text) {
    Map<String, List<Written>> byLine = new LinkedHashMap<>();
    words(text, 0, text.length())
        .forEach(word -> byLine.computeIfAbsent(word.place, line -> new ArrayList<>()).add(word));
    List<List<Written>> rows = new ArrayList<>(byLine.values());
    List<String> lines = text.lines().filter(line -> WORD.matcher(line).find()).toList();
    int title =
        (int) rows.stream().takeWhile(row -> !row.stream().allMatch(ValueList::isNumber)).count();
    if (title > 0
        && lines.subList(0, title).stream()
            .anyMatch(line -> line.matches(".*[^,;\t|][,;\t|]+[^,;\t|].*"))
        && (title == rows.size() || rows.get(title).size() < 8)) {
      return false;
    } else if (title > 0 && title < rows.size()) {
      notes.accept(
          "%s: the values are read from %s on"
              .formatted(file.name(), rows.get(title).get(0).place));
    }
    List<List<Written>> data = rows.subList(title < rows.size() ? title : 0, rows.size());
    if (data.size() > 2 && data.stream().allMatch(row -> row.size() == 2)) {
      data.forEach(row -> inputs.add(row.get(0)));
      notes.accept(file.name() + ": each line is read as an input and its value");
    }
    data.forEach(row -> values.addAll(inputs.isEmpty() ? row : row.subList(1, 2)));
    return true;
  }

  private void readColumn(@Nullable String wanted) {
    List<NamedRows.NamedRow> rows =
        NamedRows.read(
            file, wanted == null ? List.of() : List.of(wanted.toLowerCase(Locale.ROOT)), notes);
    Function<String, List<Written>> column =
        name ->
            rows.stream()
                .map(
                    row ->
                        new Written(
                            row.cells().getOrDefault(name, ""),
                            row.place().substring(file.name().length() + 2)))
                .toList();
    List<String> names =
        rows.stream()
            .flatMap(row -> row.cells().keySet().stream())
            .distinct()
            .sorted()
            .filter(name -> column.apply(name).stream().anyMatch(ValueList::isNumber))
            .toList();
    Optional<String> input =
        names.stream()
            .filter(name -> INPUT.matcher(name).matches() && !name.equalsIgnoreCase(wanted))
            .reduce((first, last) -> last);
    List<String> others = names.stream().filter(name -> !INPUT.matcher(name).matches()).toList();
    if (wanted == null && others.size() != 1) {
      throw error(
          others.isEmpty()
              ? "no column has the values"
              : "which column has the values? Give --column with one of "
                  + Texts.excerpt(String.join(", ", others)));
    }
    values.addAll(column.apply(wanted == null ? others.get(0) : wanted.toLowerCase(Locale.ROOT)));
    // R numbers its rows from 1, in a first column that has no name.
    input.filter(name -> !name.equals("column_1")).map(column).ifPresent(inputs::addAll);
  }

  private static List<Written> words(String text, int from, int to) {
    List<Written> words = new ArrayList<>();
    long line = 1;
    int counted = 0;
    for (MatchResult word : WORD.matcher(text).region(from, to).results().toList()) {
      line += text.substring(counted, word.start()).chars().filter(c -> c == '\n').count();
      counted = word.start();
      words.add(new Written(word.group(), "line " + line));
    }
    return words;
  }

  private static boolean isNumber(Written value) {
    return NUMBER.matcher(value.text).matches();
  }

  private int[] numbers(List<Written> written) {
    List<MatchResult> parts = new ArrayList<>();
    for (Written value : written) {
      Matcher number = NUMBER.matcher(value.text);
      if (!number.matches()) {
        throw error("%s: '%s' is no number".formatted(value.place, Texts.excerpt(value.text)));
      }
      parts.add(number.toMatchResult());
    }
    int radix = radix(parts);
    int[] numbers = new int[written.size()];
    for (int i = 0; i < numbers.length; i++) {
      long number =
          Long.parseLong(parts.get(i).group(2), parts.get(i).group(1) == null ? radix : 16);
      if (number >= numbers.length) {
        throw error(
            "%s: %s is out of range, since %s values run from 0 to %s"
                .formatted(
                    written.get(i).place, written.get(i).text, numbers.length, numbers.length - 1));
      }
      numbers[i] = (int) number;
    }
    return numbers;
  }

  /** That of the numbers which have no 0x. */
  private int radix(List<MatchResult> parts) {
    List<String> bare =
        parts.stream().filter(part -> part.group(1) == null).map(part -> part.group(2)).toList();
    if (!bare.stream().allMatch(Elements::isDigits)) {
      return 16;
    }
    boolean isPadded = bare.stream().anyMatch(digits -> digits.matches("0\\d+"));
    long largest = bare.stream().mapToLong(digits -> Long.parseLong(digits, 16)).max().orElse(0);
    if (largest > 9 && largest < parts.size() && (!isCode || isPadded)) {
      throw error(
          "its digits may be decimal or hexadecimal; write 0x before each, or for decimal put the"
              + " list in [ ]");
    }
    return 10;
  }

  private int[] inOrder(int[] numbers) {
    int[] places = numbers(inputs);
    int[] sorted = new int[numbers.length];
    BitSet seen = new BitSet();
    for (int i = 0; i < places.length; i++) {
      if (seen.get(places[i])) {
        throw error(
            "%s: the input %s comes twice".formatted(inputs.get(i).place, inputs.get(i).text));
      }
      seen.set(places[i]);
      sorted[places[i]] = numbers[i];
    }
    return sorted;
  }

  private Failure error(String reason) {
    return Failure.badInput(file.name() + (reason.startsWith("line ") ? ", " : ": ") + reason);
  }
}
