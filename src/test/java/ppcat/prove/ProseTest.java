package ppcat.prove;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import ppcat.Pdflatex;
import ppcat.Processes;
import ppcat.language.tree.TextStyle;
import ppcat.search.run.CommandText;

class ProseTest {
  @Test
  void aSentenceReadsInBothStyles() {
    String form = "$%1$s\\,x \\ne 0$ in $\\F_q$ and $\\P^1$, for $%1$s \\ge 2$";
    assertThat(new Prose(TextStyle.PLAIN).say(form, 3))
        .isEqualTo("3*x != 0 in F_q and P^1, for 3 >= 2");
    assertThat(new Prose(TextStyle.LATEX).say(form, 3))
        .isEqualTo("$3\\,x \\ne 0$ in $\\mathbb{F}_q$ and $\\mathbb{P}^1$, for $3 \\ge 2$");
  }

  @Test
  void linesBreakOnlyAtSpacesAndNotWithinAShortFormula() {
    for (int length = 1; length < 90; length++) {
      String paragraph = "w".repeat(length) + " and so n = 1, 5 (mod 6) or phi(x, y) is fixed";
      String text = Prose.wrapped(paragraph, "   ");
      assertThat(text).contains("n = 1, 5 (mod 6)", "phi(x, y)");
      assertThat(text.strip().replace("\n   ", " ")).isEqualTo(paragraph);
      assertThat(text.lines()).allMatch(line -> line.length() <= 80 || !line.contains(" "));
    }
  }

  @Test
  void aLongCommandCanBeCopiedIntoAShell() {
    String sum = "a'X + ".repeat(30) + "1";
    CommandText command = new CommandText("printf '%s|'");
    for (int i = 0; i < 9; i++) {
      command.with("--let", "s = 2");
    }
    String text = written(TextStyle.PLAIN, command.word(sum).with("--p", 2).toString());
    assertThat(text.lines()).allMatch(line -> line.length() <= 80);
    String copied = text.substring(text.indexOf("printf"));
    assertThat(
            Processes.run(new ProcessBuilder("bash", "-c", copied), "").ok().replace("\n  ", " "))
        .isEqualTo("--let|s = 2|".repeat(9) + sum + "|--p|2|");
  }

  @Tag("large")
  @Test
  void anyCommandIsTypesetAsText() {
    String command = "ppcat '\\end{verbatim} $ % # & _ ^ ~ } ` λ ≤ 𝔽' " + "9".repeat(300);
    Pdflatex.assertFragmentCompiles(written(TextStyle.LATEX, command));
  }

  private static String written(TextStyle style, String command) {
    Prose prose = new Prose(style);
    prose.step("Clear.");
    prose.computedBy("ppcat", command);
    return prose.write("It holds.", "");
  }
}
