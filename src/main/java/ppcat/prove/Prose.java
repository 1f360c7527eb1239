package ppcat.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;

/**
 * A theorem with its proof, in plain text or in LaTeX. Each sentence is written once, with its
 * mathematics between dollar signs, and with only such LaTeX as reads well when the signs and
 * backslashes are left out. A finite field is {@code \F_q}.
 */
public final class Prose {
  private static final int WIDTH = 76;

  private final TextStyle style;
  private final List<String> steps = new ArrayList<>();

  public Prose(TextStyle style) {
    this.style = style;
  }

  /** Fills in a form. An argument that is a tree is printed in the style. */
  public String say(String form, Object... arguments) {
    String shown =
        style == TextStyle.LATEX
            ? form.replace("\\F_", "\\mathbb{F}_")
            : form.replace("\\ne ", "!= ")
                .replace("\\ge ", ">= ")
                .replace("\\le ", "<= ")
                .replace("$", "")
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

  /** Adds the closing paragraph on what a computer did. */
  public void computedBy(String version, String command) {
    step(
        "The computations were done by %s, with the command %s",
        version,
        style == TextStyle.LATEX
            ? "\\begin{verbatim}\n" + wrapped(command, "") + "\\end{verbatim}"
            : "\n" + command);
  }

  /** The whole text. The remark may be empty. */
  public String write(String theorem, String remark) {
    if (style == TextStyle.LATEX) {
      return "\\begin{theorem}\n%s\n\\end{theorem}\n\\begin{proof}\n%s\n\\end{proof}\n%s"
          .formatted(theorem, String.join("\n\n", steps), remark.isEmpty() ? "" : remark + "\n");
    }
    StringBuilder text = new StringBuilder(wrapped("Theorem. " + theorem, "") + "\nProof.\n");
    for (int i = 0; i < steps.size(); i++) {
      text.append(wrapped("%d. %s".formatted(i + 1, steps.get(i)), "   "));
    }
    return text + (remark.isEmpty() ? "" : "\n" + wrapped(remark, ""));
  }

  /** Breaks lines at spaces only. */
  public static String wrapped(String paragraph, String indent) {
    String lines = paragraph.replaceAll("(.{1," + WIDTH + "}|\\S+)(?: |\n|$)", "$1\n");
    return lines.strip().replace("\n", "\n" + indent) + "\n";
  }
}
