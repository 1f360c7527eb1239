package ppcat.search.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import ppcat.language.tree.Parameter;

/** Congruences of n, of q and of the integer parameters, and tests of the characteristic. */
final class Congruences implements TestKind {
  private final List<Proposal> proposals = new ArrayList<>();

  Congruences(List<Parameter> parameters, List<Examples> fields) {
    boolean hasOneP = fields.stream().map(field -> field.domain().p()).distinct().count() == 1;
    add("n", 0, 2, 3, 4, 5, 6, 8);
    // For one p, a congruence of q is one of n.
    if (!hasOneP) {
      add("q", 0.1, 2, 3, 4, 5, 6, 8, 12);
      for (int p : new int[] {2, 3, 5}) {
        proposals.add(new Proposal("p = " + p, 0.9 + 0.1 * p));
        proposals.add(new Proposal("p != " + p, 1.2 + 0.1 * p));
      }
    }
    for (Parameter parameter : parameters) {
      if (parameter.isInteger()) {
        add(parameter.name(), 1, 2, 3, 4);
        proposals.add(new Proposal(parameter.name() + " is a power of p", 4));
        IntStream.rangeClosed(0, 3)
            .forEach(k -> proposals.add(new Proposal(parameter.name() + " = " + k, 3 + k)));
      }
    }
  }

  @Override
  public List<Proposal> propose(Focus focus) {
    return proposals;
  }

  private void add(String name, double extraCost, int... moduli) {
    for (int modulus : moduli) {
      double cost = extraCost + 0.2 + Math.log(modulus) / Math.log(2);
      for (int residue = 0; residue < modulus; residue++) {
        if (modulus == 2) {
          proposals.add(new Proposal(name + (residue == 0 ? " is even" : " is odd"), cost));
        } else {
          proposals.add(new Proposal("%s = %s (mod %s)".formatted(name, residue, modulus), cost));
          proposals.add(
              new Proposal("%s != %s (mod %s)".formatted(name, residue, modulus), cost + 0.1));
        }
      }
      if (modulus > 6) {
        proposals.add(new Proposal("%s = \\pm 1 (mod %s)".formatted(name, modulus), cost));
      }
    }
  }
}
