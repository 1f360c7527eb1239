package ppcat.algebra;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import ppcat.Cli;
import ppcat.Processes;

/** Asks PARI/GP. An element travels as its code, and a polynomial as the list of its codes. */
final class Pari {
  private Pari() {}

  /** The value of each expression, as GP prints it. */
  static List<String> values(String definitions, List<String> expressions) {
    Processes.assumeInstalled("gp");
    String prints = expressions.stream().map(each -> "print(" + each + ")\n").collect(joining());
    Cli.Result result =
        Processes.run(new ProcessBuilder("gp", "-q", "-f"), definitions + "\n" + prints);
    assertThat(result.err()).isEmpty();
    return result.ok().lines().toList();
  }

  /** Defines pol(codes) and its inverse codes(f), for polynomials in x over a field. */
  static String over(ConwayField field) {
    return """
    p = %s; g = ffgen(Mod(1, p) * (%s), 't);
    element(c) = subst(Pol(digits(c, p), 'y), 'y, g) + 0 * g;
    pol(v) = Polrev(apply(element, v));
    codes(f) = if(f == 0, [], apply(c -> subst((c + 0 * g).pol, 't, p), Vecrev(f)));
    """
        .formatted(field.p(), field.logs().spec().modulusText("t"));
  }

  /** The codes of the coefficients, from the constant term up. */
  static List<Long> codes(Univariate f) {
    LogField logs = ((ConwayField) f.field()).logs();
    return IntStream.rangeClosed(0, f.degree())
        .mapToObj(i -> logs.code(ConwayField.toLog(f.get(i))))
        .toList();
  }
}
