package ppcat.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import ppcat.paper.claims.ClaimDecision;

/** What {@link Proof#show} prints: remarks and labelled formulas, as plain text or as LaTeX. */
final class EquationPage {
  private static final int WIDTH = 100;
  private static final int LABEL_WIDTH = 14;

  /** About as many characters of a plain formula as fill a typeset line. */
  private static final int TYPESET_WIDTH = 90;

  private static final Pattern BEFORE_TERM = Pattern.compile("(?= [-+=] )");

  private final boolean latex;
  private final StringBuilder text = new StringBuilder();

  EquationPage(boolean latex) {
    this.latex = latex;
  }

  /** Starts a paragraph. */
  void heading(String heading) {
    text.append(text.isEmpty() ? "" : "\n").append(latex ? "% " : "").append(heading).append('\n');
  }

  void remark(String remark) {
    text.append(latex ? "% " : "  ").append(remark).append('\n');
  }

  void formulas(List<ClaimDecision.Line> lines) {
    if (!latex) {
      lines.forEach(line -> text.append(plain(line)).append('\n'));
    } else if (!lines.isEmpty()) {
      text.append(
          lines.stream()
              .map(EquationPage::typeset)
              .collect(Collectors.joining(" \\\\\n", "\\begin{align*}\n", "\n\\end{align*}\n")));
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private static String plain(ClaimDecision.Line line) {
    String label = "  " + line.label() + ":";
    return label
        + " ".repeat(LABEL_WIDTH - label.length())
        + String.join("\n" + " ".repeat(LABEL_WIDTH), wrap(line.formula(), WIDTH - LABEL_WIDTH));
  }

  private static String typeset(ClaimDecision.Line line) {
    return wrap(line.formula(), TYPESET_WIDTH).stream()
        .map(EquationPage::toLatex)
        .collect(Collectors.joining(" \\\\\n  & ", "\\text{" + line.label() + ":}\\quad & ", ""));
  }

  private static List<String> wrap(String formula, int width) {
    List<String> rows = new ArrayList<>();
    StringBuilder row = new StringBuilder();
    for (String term : BEFORE_TERM.splitAsStream(formula).toList()) {
      if (!row.isEmpty() && row.length() + term.length() > width) {
        rows.add(row.toString());
        row.setLength(0);
      }
      row.append(row.isEmpty() ? term.strip() : term);
    }
    rows.add(row.toString());
    return rows;
  }

  /** Exponents and substitutions hold no spaces, so a row never ends inside one. */
  private static String toLatex(String row) {
    return row.replaceAll("\\^\\(((?:[^()]|\\([^()]*\\))*)\\)", "^{$1}")
        .replaceAll("\\^(\\d+)", "^{$1}")
        .replaceAll("(?<=[A-Za-z])(\\d+|i\\d?\\b(?<!Pi\\d?))", "_{$1}")
        .replaceAll("([A-Za-z])bar", "\\\\bar $1")
        .replaceAll("(alpha|beta|lambda|eta|Pi|Gamma)", "\\\\$1")
        .replaceAll("(Res|gcd)", "\\\\operatorname{$1}")
        .replaceAll("\\[([^\\]]*)]", "|_{$1}")
        .replace(" mod ", " \\bmod ")
        .replace("±", "\\pm ")
        .replace('*', ' ');
  }
}
