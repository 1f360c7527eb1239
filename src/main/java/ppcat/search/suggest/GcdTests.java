package ppcat.search.suggest;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ppcat.language.ParsedCases;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Rewriter;

/**
 * Whether a constant, or a short linear form in the integer parameters, is prime to q ± 1 or the
 * like.
 */
final class GcdTests implements TestKind {
  private final List<Proposal> proposals = new ArrayList<>();

  GcdTests(ParsedCases cases) {
    // Gcds with constants cost more than the congruences that say the same, such as n != 0 (mod 4).
    Map<BigInteger, Double> constants = new TreeMap<>();
    IntStream.of(3, 5, 7, 11, 13).forEach(prime -> constants.put(BigInteger.valueOf(prime), 4.0));
    Rewriter.parts(cases.polynomial(), Node.Literal.class)
        .forEach(literal -> constants.put(literal.value(), 3.0));
    constants.forEach(
        (constant, cost) -> {
          if (constant.compareTo(BigInteger.TWO) > 0) {
            add(constant.toString(), "q - 1", cost);
            add(constant.toString(), "q + 1", cost + 0.05);
          }
        });
    String size = cases.size().map(NodeText::of).orElse("q^2");
    List<String> names =
        cases.parameters().stream().filter(Parameter::isInteger).map(Parameter::name).toList();
    List<Proposal> forms = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      for (Proposal form :
          List.of(new Proposal(names.get(i), 1), new Proposal("2" + names.get(i), 2))) {
        forms.add(form);
        for (String constant : List.of(" + 1", " - 1", " + 2", " - 2", " + p")) {
          forms.add(new Proposal(form.text() + constant, form.cost() + 2));
        }
        for (int j = 0; j < names.size(); j++) {
          for (String sign :
              j > i || (j < i && form.cost() > 1) ? List.of(" + ", " - ") : List.<String>of()) {
            forms.add(new Proposal(form.text() + sign + names.get(j), form.cost() + 2));
          }
        }
      }
      forms.add(new Proposal("p^" + names.get(i) + " + 1", 4));
      forms.add(new Proposal("p^" + names.get(i) + " - 1", 4));
    }
    List<String> moduli =
        Stream.of("n", "q - 1", "q + 1", size + " - 1", "q^2 - 1").distinct().toList();
    for (Proposal form : forms) {
      for (String modulus : moduli) {
        add(form.text(), modulus, 2 + form.cost() + 0.1 * modulus.length());
      }
    }
  }

  @Override
  public List<Proposal> propose(Focus focus) {
    return proposals;
  }

  private void add(String number, String modulus, double cost) {
    String gcd = "gcd(" + number + ", " + modulus + ")";
    proposals.add(new Proposal(gcd + " = 1", cost));
    proposals.add(new Proposal(gcd + " > 1", cost + 1));
  }
}
