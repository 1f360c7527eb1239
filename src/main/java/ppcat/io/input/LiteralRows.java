package ppcat.io.input;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.Texts;

/**
 * Finds the numbers of a table in any text, such as a paper's or a program's.
 *
 * <p>A word that comes with every entry, as case or byte does, is punctuation. Any other word ends
 * a run of numbers. The table is made of the long runs, which leaves out the numbers of a title or
 * a declaration.
 */
final class LiteralRows {
  private static final int LONG_RUN = 3;

  /** What is no part of a table, though it may have digits. */
  private static final Pattern NOISE =
      Pattern.compile(
          String.join(
              "|",
              // Comments, code fences and rules.
              "(?s:/\\*.*?\\*/)|(?://|#(?!define)|%|--(?!>)|```).*|(?m:^[-+=|:\\h]++$)",
              // The commands that lay out a table in LaTeX, any others, and the base of C_{16}.
              "\\\\(?:begin|end|c\\w*(?:line|rule)|multi|caption|label).*?(?:\\{(?:[^{}]|\\{[^{}]*}){0,400}})++",
              "\\\\\\\\|\\\\(?!x\\p{XDigit})[a-zA-Z]+|_(?:x|\\{(?:x|h|16)})(?!\\w)",
              // The position that R prints at the start of a line, and Markdown's bold.
              "\\[\\d+](?=\\h+[\\w\"])|(?<![\\w)])\\*\\*|\\*\\*(?![\\w(])"));

  /** An operator is part of a word, so that g^3 is no number. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)\\d+'[hdb]\\w+|(?<=[\\s,{])'h\\w+|x\"\\w+\"|\\\\x\\w\\w|=(?!>)|(?:[\\p{L}\\p{N}_.^+*/−]|-(?!-?>))++");

  /** What follows the name in f(0) or a = 1. */
  private static final Pattern AFTER_A_NAME = Pattern.compile("\\h*(?:[(\\['\"]|[:<]?=(?!>))");

  /** What follows a quoted name of a list. Any other letters in quotes are hexadecimal digits. */
  private static final Pattern AFTER_A_KEY = Pattern.compile("['\"]\\h*[:=]\\s*[(\\[{]");

  /** The gap that ends a declaration such as "box[16] = {". */
  private static final Pattern BEFORE_A_BODY = Pattern.compile("[)\\]]=?\n?\\{");

  private static final Pattern BETWEEN_LISTS = Pattern.compile("[)\\]}],?[(\\[{]");
  private static final Pattern SPACE = Pattern.compile("\\h");
  private static final Pattern BLANK_LINES = Pattern.compile("\n\n+");

  /** The values as one string of hexadecimal digits. */
  private static final Pattern PACKED = Pattern.compile("(?<![\\w.])\\p{XDigit}{16,}+\\b");

  /**
   * A word, and how it stands to the one before it.
   *
   * @param gap the text between the two, less its spaces
   * @param depth the number of brackets around it
   * @param opensAList whether the first of those opens in the gap
   */
  private record Word(Literal literal, boolean isData, String gap, int depth, boolean opensAList) {}

  private final List<Word> words = new ArrayList<>();
  private final List<Word> table = new ArrayList<>();
  private final List<List<Literal>> rows = new ArrayList<>();

  /** The first thing that stands between two rows, and may begin another list. */
  private @Nullable Literal interruption;

  LiteralRows(String text, String name) {
    String plain = NOISE.matcher(text).replaceAll(noise -> noise.group().replaceAll("[^\n]+", " "));
    split(unpacked(plain), name);
    List<List<Integer>> runs = runs();
    int least =
        Math.min(
            LONG_RUN,
            runs.stream()
                .mapToInt(List::size)
                .max()
                .orElseThrow(() -> Failure.badInput(name + " has no numbers")));
    runs.stream().filter(run -> run.size() >= least).forEach(this::addRun);
  }

  /** A row is a line, or a list in brackets however it is wrapped. */
  List<List<Literal>> rows() {
    return rows;
  }

  Optional<Literal> interruption() {
    return Optional.ofNullable(interruption);
  }

  boolean isInBrackets() {
    return table.get(0).depth > 0;
  }

  /** Whether the numbers come in twos, with other signs inside a pair than between pairs. */
  boolean isPaired() {
    List<List<String>> gaps = List.of(new ArrayList<>(), new ArrayList<>());
    IntStream.range(1, table.size()).forEach(i -> gaps.get(i % 2).add(table.get(i).gap));
    return table.size() > 4 && Collections.disjoint(new HashSet<>(gaps.get(0)), gaps.get(1));
  }

  /** A packed value has two digits if each is then in range, and otherwise one. */
  private static String unpacked(String text) {
    String digits = PACKED.matcher(text).results().map(MatchResult::group).collect(joining());
    boolean areBytes =
        !digits.matches("[01]*")
            && IntStream.range(0, digits.length() / 2)
                .allMatch(
                    i -> Integer.parseInt(digits, 2 * i, 2 * i + 2, 16) < digits.length() / 2);
    return PACKED
        .matcher(text)
        .replaceAll(all -> all.group().replaceAll(areBytes ? "..?" : ".", "0x$0 "));
  }

  private void split(String text, String name) {
    List<MatchResult> found = WORD.matcher(text).results().toList();
    Map<String, Long> counts = found.stream().collect(groupingBy(MatchResult::group, counting()));
    long numbers = found.stream().filter(each -> isData(each, text)).count();
    int end = 0;
    int line = 1;
    int depth = 0;
    for (MatchResult each : found) {
      boolean isData = isData(each, text);
      boolean recurs = counts.getOrDefault(each.group(), 0L) > Math.max(3, numbers / 4);
      if (!isData && recurs && each.group().matches("[\\p{L}_][\\w.]*|=|-")) {
        continue;
      }
      String gap = text.substring(end, each.start());
      int least = depth;
      for (int i = 0; i < gap.length(); i++) {
        line += gap.charAt(i) == '\n' ? 1 : 0;
        depth = Math.max(0, depth + Texts.nesting(gap.charAt(i)));
        least = Math.min(least, depth);
      }
      Literal literal = Literal.of(each.group(), name + ", line " + line);
      gap = BLANK_LINES.matcher(SPACE.matcher(gap).replaceAll("")).replaceAll("\n");
      words.add(new Word(literal, isData, gap, depth, least == 0 && depth > 0));
      end = each.end();
    }
  }

  private static boolean isData(MatchResult word, String text) {
    Literal literal = Literal.of(word.group(), "");
    boolean isQuoted = word.start() > 0 && "'\"".indexOf(text.charAt(word.start() - 1)) >= 0;
    Pattern afterAName = isQuoted ? AFTER_A_KEY : AFTER_A_NAME;
    return (literal.isNumber() || literal.isLabel())
        && !(literal.isLetters()
            && afterAName.matcher(text).region(word.end(), text.length()).lookingAt());
  }

  /** The positions of the words of each run. */
  private List<List<Integer>> runs() {
    List<List<Integer>> runs = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).isData) {
        if (i == 0 || !words.get(i - 1).isData || endsAHeading(i - 1)) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(i);
      }
    }
    return runs;
  }

  /** Whether the number at this position ends a declaration, or a line such as "Table 1". */
  private boolean endsAHeading(int at) {
    Word next = words.get(at + 1);
    boolean followsWords = at > 0 && !words.get(at - 1).isData && !words.get(at).gap.contains("\n");
    return BEFORE_A_BODY.matcher(next.gap).find()
        || (followsWords && next.gap.contains("\n") && (next.depth == 0 || next.opensAList));
  }

  private void addRun(List<Integer> run) {
    int first = run.get(0);
    refuseAnEntry(first - 1, first, first + 1);
    refuseAnEntry(first + run.size(), first + run.size(), first + run.size() - 1);
    for (int at : run) {
      Word word = words.get(at);
      boolean followsARow = at > first && rows.get(rows.size() - 1).size() > 1;
      if (interruption == null
          && !rows.isEmpty()
          && (at == first || (followsARow && word.opensAList))) {
        interruption = word.literal;
      }
      boolean wraps = word.depth > 0 && word.gap.equals(",\n");
      if (at == first
          || (word.gap.contains("\n") && !wraps)
          || BETWEEN_LISTS.matcher(word.gap).matches()) {
        rows.add(new ArrayList<>());
      }
      rows.get(rows.size() - 1).add(word.literal);
      table.add(word);
    }
  }

  /**
   * Refuses the word beside a run if it is an entry that was mistyped: one that is set off as the
   * run's own are, and stands in their brackets or has a number on its other side too.
   */
  private void refuseAnEntry(int at, int outerGap, int innerGap) {
    if (at < 0 || Math.max(at, innerGap) >= words.size() || words.get(at).isData) {
      return;
    }
    Word word = words.get(at);
    Word next = words.get(Math.min(at + 1, words.size() - 1));
    String gap = words.get(outerGap).gap;
    boolean isBetween =
        at > 0 && words.get(at - 1).isData && next.isData && next.gap.equals(word.gap);
    boolean isListed = word.depth > 0 && gap.startsWith(",") && !next.literal.text().equals("=");
    if (gap.equals(words.get(innerGap).gap) && (isBetween || isListed)) {
      throw word.literal.error("'%s' is no number");
    }
  }
}
