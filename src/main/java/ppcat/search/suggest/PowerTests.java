package ppcat.search.suggest;

import java.util.ArrayList;
import java.util.List;
import ppcat.algebra.LogField;
import ppcat.language.tree.Parameter;

/** Tests such as (−a)^{(q+1)/2} = 3, which most results on binomials need. */
final class PowerTests implements TestKind {
  private final List<Proposal> proposals = new ArrayList<>();
  private final boolean isBinary;

  PowerTests(List<Parameter> parameters, List<Examples> fields) {
    isBinary = fields.stream().allMatch(field -> field.domain().p() == 2);
    boolean isOdd = fields.stream().allMatch(field -> field.domain().p() != 2);
    for (Parameter parameter : parameters) {
      if (parameter.isInteger()) {
        continue;
      }
      for (int sign : new int[] {1, -1}) {
        String order = sign > 0 ? "q+1" : "q-1";
        for (int divisor = 2; divisor <= 4; divisor++) {
          if (isInvariant(parameter, sign, divisor, fields)) {
            // The exponent must be whole in every field that the condition may meet.
            String congruence =
                "q = %s (mod %s) and ".formatted(Math.floorMod(-sign, divisor), divisor);
            String odd = isOdd ? "" : "q is odd and ";
            add(
                divisor == 2 ? odd : congruence,
                parameter.name(),
                "(" + order + ")/" + divisor,
                4 + divisor);
          }
        }
        parameters.stream()
            .filter(Parameter::isInteger)
            .forEach(
                k ->
                    add(
                        "",
                        parameter.name(),
                        "(%1$s)/gcd(%2$s, %1$s)".formatted(order, k.name()),
                        7));
      }
    }
  }

  @Override
  public List<Proposal> propose(Focus focus) {
    return proposals;
  }

  private void add(String guard, String name, String exponent, double cost) {
    List<String> bases =
        isBinary ? List.of(name) : List.of(name, "(-" + name + ")", "(2" + name + ")");
    for (int base = 0; base < bases.size(); base++) {
      String power = guard + bases.get(base) + "^{" + exponent + "}";
      proposals.add(new Proposal(power + " != 1", cost + base));
      for (int value : isBinary ? new int[] {1} : new int[] {1, -1, 2, -2, 3, -3}) {
        proposals.add(
            new Proposal(
                power + " = " + value, cost + base + Math.abs(value) - (value > 0 ? 1 : 0.5)));
      }
    }
  }

  /** Whether the exponent is whole in some field, and there no scaling changes that power. */
  private static boolean isInvariant(
      Parameter parameter, int sign, int divisor, List<Examples> fields) {
    List<Examples> whole =
        fields.stream().filter(field -> (field.domain().q() + sign) % divisor == 0).toList();
    return !whole.isEmpty()
        && whole.stream()
            .allMatch(
                field ->
                    field.scalings().stream()
                        .allMatch(
                            scaling ->
                                field
                                        .domain()
                                        .field()
                                        .power(
                                            scaling[parameter.slot()],
                                            (field.domain().q() + sign) / divisor)
                                    == LogField.ONE));
  }
}
