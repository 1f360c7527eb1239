package ppcat.conjecture.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ppcat.expression.tree.Parameter;

/** Whether a short linear form in the integer parameters is prime to q − 1, q + 1 or the like. */
final class GcdTests implements TestKind {
  private final List<Atom> atoms = new ArrayList<>();

  /** The size is that of the field, as the language writes it. */
  GcdTests(List<Parameter> parameters, String size) {
    List<String> names =
        parameters.stream().filter(Parameter::isInteger).map(Parameter::name).toList();
    List<Atom> forms = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      for (Atom form : List.of(new Atom(names.get(i), 1), new Atom("2" + names.get(i), 2))) {
        forms.add(form);
        for (String constant : List.of(" + 1", " - 1", " + 2", " - 2", " + p")) {
          forms.add(new Atom(form.text() + constant, form.cost() + 2));
        }
        for (int j = 0; j < names.size(); j++) {
          for (String sign :
              j > i || (j < i && form.cost() > 1) ? List.of(" + ", " - ") : List.<String>of()) {
            forms.add(new Atom(form.text() + sign + names.get(j), form.cost() + 2));
          }
        }
      }
      forms.add(new Atom("p^" + names.get(i) + " + 1", 4));
      forms.add(new Atom("p^" + names.get(i) + " - 1", 4));
    }
    List<String> moduli =
        Stream.of("n", "q - 1", "q + 1", size + " - 1", "q^2 - 1").distinct().toList();
    for (Atom form : forms) {
      for (String modulus : moduli) {
        String gcd = "gcd(" + form.text() + ", " + modulus + ")";
        double cost = 2 + form.cost() + 0.1 * modulus.length();
        atoms.add(new Atom(gcd + " = 1", cost));
        atoms.add(new Atom(gcd + " > 1", cost + 1));
      }
    }
  }

  @Override
  public List<Atom> propose(Focus focus) {
    return atoms;
  }
}
