package ppcat.prove;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ppcat.base.Latex;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;

/**
 * A theorem with its proof, in plain text or in LaTeX. Each sentence is written once, with its
 * mathematics between dollar signs, and with only such LaTeX as reads well when the signs and
 * backslashes are left out. A finite field is {@code \F_q}, and the projective line {@code \P^1}.
 */
public final class Prose {
  /** Who reduced X^r·h(X^{q−1}) to a map of the circle, as the source paper cites them. */
  public static final String SOURCES_OF_THE_REDUCTION =
      "Park and Lee (Bull. Austral. Math. Soc., 2001), Wang (Lecture Notes in Comput. Sci., 2007)"
          + " and Zieve (Proc. Amer. Math. Soc., 2009)";

  private static final int WIDTH = 80;

  /** The spaces at which a line may end: none beside a relation, or near a closing bracket. */
  private static final Pattern BREAK =
      Pattern.compile(
          "(?<! [=<>]| [!<>]=) (?![!<>]?= |[<>] |[\\d, ]{0,20}\\(mod |[^(){}]{0,20}[)}])");

  private final TextStyle style;
  private final List<String> steps = new ArrayList<>();
  private String computation = "";

  public Prose(TextStyle style) {
    this.style = style;
  }

  /** Fills in a form. An argument that is a tree is printed in the style. */
  public String say(String form, Object... arguments) {
    String shown =
        style == TextStyle.LATEX
            ? form.replace("\\F_", "\\mathbb{F}_").replace("\\P^", "\\mathbb{P}^")
            : form.replace("\\par ", "\n")
                .replace("\\ne ", "!= ")
                .replace("\\ge ", ">= ")
                .replace("\\le ", "<= ")
                .replace("\\times ", "x ")
                .replace("\\mapsto ", "-> ")
                .replace("\\,", "*")
                .replace("\\infty", "infinity")
                .replaceAll("\\\\mathrm\\{(\\w+)}", "$1")
                .replaceAll("(?<!%\\d)\\$", "")
                .replace("\\", "");
    return shown.formatted(
        Stream.of(arguments)
            .map(each -> each instanceof Node node ? NodeText.of(node, style) : each)
            .toArray());
  }

  /** Adds a paragraph to the proof. */
  public void step(String form, Object... arguments) {
    steps.add(say(form, arguments));
  }

  /**
   * Names the program, such as "ppcat 1.0", and its command for a shell. That comes last in the
   * text, so that the proof ends with its conclusion.
   */
  public void computedBy(String version, String command) {
    String sentence = "The computations were done by %s, with the command".formatted(version);
    computation =
        style == TextStyle.LATEX
            ? Latex.environment("flushleft", sentence + "\\\\*\n\\texttt{" + typed(command) + "}")
            : "\n" + wrapped(sentence, "") + continued(command);
  }

  /** The whole text. The remark may be empty. */
  public String write(String theorem, String remark) {
    if (style == TextStyle.LATEX) {
      return Latex.statement("theorem", theorem)
          + Latex.environment("proof", String.join("\n\n", steps))
          + (remark.isEmpty() ? "" : Latex.environment("flushleft", remark))
          + computation;
    }
    StringBuilder text = new StringBuilder(wrapped("Theorem. " + theorem, "") + "\nProof.\n");
    for (int i = 0; i < steps.size(); i++) {
      text.append(wrapped("%d. %s".formatted(i + 1, steps.get(i)), "   "));
    }
    return text + (remark.isEmpty() ? "" : "\n" + wrapped(remark, "")) + computation;
  }

  /** "a", "a and b", or "a, b and c". */
  public static String list(Collection<?> items) {
    List<String> words = items.stream().map(String::valueOf).toList();
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  /** Fits 80 columns, by breaking at spaces only. Each line but the first gets the indent. */
  public static String wrapped(String paragraph, String indent) {
    return String.join("\n" + indent, lines(paragraph, WIDTH - indent.length())) + "\n";
  }

  private static List<String> lines(String paragraph, int width) {
    List<String> lines = new ArrayList<>();
    for (String given : paragraph.strip().lines().toList()) {
      String line = "";
      for (String words : BREAK.splitAsStream(given).toList()) {
        for (String word : words.length() > width ? words.split(" ", -1) : new String[] {words}) {
          if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
            lines.add(line);
            line = "";
          }
          line += (line.isEmpty() ? "" : " ") + word;
        }
      }
      lines.add(line);
    }
    return lines;
  }

  /**
   * A command on lines that a shell joins again. Within quotes a line just ends, which an
   * expression takes as a space.
   */
  private static String continued(String command) {
    StringBuilder text = new StringBuilder();
    boolean isQuoted = false;
    for (String line : lines(command, WIDTH - 4)) {
      text.append(text.isEmpty() ? "  " : isQuoted ? "\n  " : " \\\n  ").append(line);
      isQuoted ^= line.replace("\"'\"", "").chars().filter(c -> c == '\'').count() % 2 == 1;
    }
    return text + "\n";
  }

  /** Any text for a typewriter font, with no ligature, and with breaks in a long word. */
  private static String typed(String command) {
    StringBuilder text = new StringBuilder();
    int unbroken = 0;
    for (char c : Latex.portable(command).toCharArray()) {
      unbroken = c == ' ' ? 0 : unbroken + 1;
      text.append(unbroken > 0 && unbroken % 40 == 0 ? "\\allowbreak{}" : "");
      boolean isSpecial = "\\{}^_~$&#%`".indexOf(c) >= 0;
      text.append(isSpecial ? "{\\char%d}".formatted((int) c) : c == '-' ? "-{}" : "" + c);
    }
    return text.toString().replaceAll("\\p{Cntrl}", " ");
  }
}
