package ppcat.base;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What all output in LaTeX shares: symbols, escapes, statements, and the document around them. */
public final class Latex {
  /** The Greek letters in the order of Unicode, where the final sigma comes before the other. */
  public static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                  + " sigma sigma tau upsilon phi chi psi omega")
              .split(" "));

  /** The first line of a fragment that has mathematics, and no theorem. */
  public static final String NEEDS = "% Preamble: \\usepackage{amsmath,amssymb}\n";

  /** A letter, with any subscript and primes. LaTeX has no command for the other Greek letters. */
  private static final Pattern SYMBOL =
      Pattern.compile(
          "(?:[A-Za-z]|((?!omicron)(?:%s)|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega))(?:_\\w+)?'*"
              .formatted(String.join("|", GREEK)));

  /** A character that pdflatex may refuse in a document that chooses no fonts. */
  private static final Pattern FOREIGN =
      Pattern.compile("[^\\p{ASCII}À-ÏÑ-Ýß-ïñ-ýÿĆ-ďĚěĞğİıŁ-ňŐ-ťŮ-űŹ-ž]");

  private static final Pattern FORMULA = Pattern.compile("\\$[^$]*\\$");
  private static final int LONGEST_UNBROKEN_FORMULA = 60;

  private Latex() {}

  /** A name such as a or lambda_1 in mathematics mode; empty if it is a word. */
  public static Optional<String> symbol(String name) {
    Matcher symbol = SYMBOL.matcher(name);
    return symbol.matches()
        ? Optional.of(
            (symbol.group(1) == null ? "" : "\\") + name.replaceFirst("_(\\w\\w+)", "_{$1}"))
        : Optional.empty();
  }

  /** Gives each character that pdflatex may lack as its number, such as [U+2264]. */
  public static String portable(String text) {
    return FOREIGN
        .matcher(text)
        .replaceAll(found -> "[U+%04X]".formatted(found.group().codePointAt(0)));
  }

  /** A theorem or the like, after the comment that names its preamble. */
  public static String statement(String kind, String text) {
    return "%% Preamble: \\usepackage{amsmath,amssymb,amsthm} %s\n%s"
        .formatted(declaration(kind), environment(kind, text));
  }

  /**
   * Paragraphs that keep to the margin. Their spaces may stretch, and a long formula may also break
   * after a comma or a word.
   */
  public static String environment(String name, String text) {
    String breakable =
        FORMULA
            .matcher(text)
            .replaceAll(found -> Matcher.quoteReplacement(withBreaks(found.group())));
    return "\\begin{%1$s}\\setlength{\\emergencystretch}{.5\\linewidth}\n%2$s\n\\end{%1$s}\n"
        .formatted(name, breakable);
  }

  /** What comes before any fragment in a whole document. */
  public static String documentHead() {
    return """
    \\documentclass{article}
    \\usepackage[margin=1in]{geometry}
    \\usepackage{amsmath,amssymb,amsthm,graphicx}
    %s
    %s
    \\renewcommand{\\arraystretch}{1.2}
    \\begin{document}
    """
        .formatted(declaration("theorem"), declaration("conjecture"));
  }

  private static String declaration(String kind) {
    return "\\newtheorem{%s}{%S%s}".formatted(kind, kind.charAt(0), kind.substring(1));
  }

  private static String withBreaks(String formula) {
    return formula.length() > LONGEST_UNBROKEN_FORMULA
        ? formula.replaceAll("(,(?= )|\\\\text\\{[^}]* \\}) ?", "$1\\\\allowbreak ")
        : formula;
  }
}
