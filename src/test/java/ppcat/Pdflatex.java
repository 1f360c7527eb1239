package ppcat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compiles LaTeX for the tests, which are skipped if pdflatex is not installed. */
public final class Pdflatex {
  private static final String PREAMBLE = "% Preamble: ";

  private Pdflatex() {}

  /** Demands that a whole document compiles to some pages, with no overfull line or page. */
  public static void assertCompiles(String document) {
    Processes.assumeInstalled("pdflatex");
    Path folder = Fixtures.directory();
    try {
      Files.writeString(folder.resolve("page.tex"), document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ProcessBuilder pdflatex =
        new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "page.tex");
    Cli.Result result = Processes.run(pdflatex.directory(folder.toFile()), "");
    assertThat(result.out())
        .as(document)
        .doesNotContain("\n! ", "Overfull")
        .contains("Output written on page.pdf");
  }

  /**
   * Demands that a fragment compiles so, in a plain article with only the preamble that it names.
   */
  public static void assertFragmentCompiles(String fragment) {
    assertThat(fragment).startsWith(PREAMBLE);
    assertCompiles(
        "\\documentclass{article}\n%s\n\\begin{document}\n%s\\end{document}\n"
            .formatted(fragment.substring(PREAMBLE.length(), fragment.indexOf('\n')), fragment));
  }
}
