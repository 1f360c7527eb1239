package ppcat.search.suggest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.language.tree.Parameter;

/**
 * The element parameters and their conjugates over F_q, from which monomials are made. A monomial
 * is the list of their exponents.
 */
final class ConjugateMonomials {
  private static final int MOST_CONJUGATES = 3;

  /** The parameter to the power q^twist. */
  private record Variable(Parameter parameter, int twist) {}

  /** An integer times a monomial. */
  record Term(int coefficient, List<Integer> exponents) {}

  private final List<Examples> fields;
  private final List<Variable> variables = new ArrayList<>();

  /** Whether every field is F_{q²}, where a conjugate has a name of its own. */
  private final boolean isQuadratic;

  ConjugateMonomials(List<Parameter> parameters, List<Examples> fields) {
    this.fields = fields;
    isQuadratic = fields.stream().allMatch(field -> field.domain().isQuadratic());
    for (Parameter parameter : parameters) {
      for (int twist = 0; !parameter.isInteger() && twist < MOST_CONJUGATES; twist++) {
        Variable variable = new Variable(parameter, twist);
        if (twist > 0 && fields.stream().allMatch(field -> isItsParameter(variable, field))) {
          break;
        }
        variables.add(variable);
      }
    }
  }

  int size() {
    return variables.size();
  }

  /** The shortest first. With {@code lowest} below 0 they may have denominators. */
  List<List<Integer>> monomials(int lowest, int highest, int longest) {
    List<List<Integer>> all = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < variables.size(); i++) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> start : all) {
        int room = longest - length(start);
        for (int e = Math.max(lowest, -room); e <= Math.min(highest, room); e++) {
          longer.add(Stream.concat(start.stream(), Stream.of(e)).toList());
        }
      }
      all = longer;
    }
    all.sort(Comparator.comparingDouble(this::cost));
    return all;
  }

  static int length(List<Integer> monomial) {
    return monomial.stream().mapToInt(Math::abs).sum();
  }

  /**
   * How each scaling of each field changes the monomial's log. Only terms alike in this can be
   * added.
   */
  List<Long> weight(List<Integer> monomial) {
    return fields.stream()
        .flatMap(
            field ->
                field.scalings().stream()
                    .map(
                        scaling ->
                            value(monomial, scaling, field.domain(), field.domain().field())))
        .toList();
  }

  /**
   * A monomial's log in a case, or a number below {@link LogField#ZERO} after a division by zero.
   */
  long value(List<Integer> monomial, long[] values, Domain domain, LogField field) {
    long product = LogField.ONE;
    for (int i = 0; i < variables.size(); i++) {
      int exponent = monomial.get(i);
      long log = exponent == 0 ? LogField.ONE : value(variables.get(i), values, domain, field);
      if (log == LogField.ZERO && exponent < 0) {
        return LogField.ZERO - 1;
      }
      long power = field.power(log, Math.abs(exponent));
      product = exponent < 0 ? field.divide(product, power) : field.multiply(product, power);
    }
    return product;
  }

  double cost(List<Term> sum) {
    return sum.stream()
        .mapToDouble(
            term -> 2 + cost(term.exponents) + Math.log(Math.abs(term.coefficient)) / Math.log(2))
        .sum();
  }

  /** People think of a norm as one thing, and would rather not divide. */
  private double cost(Collection<Integer> monomial) {
    List<Integer> exponents = List.copyOf(monomial);
    double cost = length(exponents) + (exponents.stream().anyMatch(e -> e < 0) ? 0.1 : 0);
    for (int i = 0; i < variables.size(); i++) {
      cost -=
          0.5 * Math.abs(normExponent(exponents, i))
              - 0.01 * variables.get(i).twist * Math.abs(exponents.get(i));
    }
    return cost;
  }

  /** A sum as text, such as "1 - 4*N(b/a)". A positive term comes first, if there is one. */
  String text(List<Term> sum) {
    return text("", sum);
  }

  /** Some terms as text, after the start of a sum. */
  String text(String start, List<Term> sum) {
    List<Term> terms = new ArrayList<>(sum);
    terms.sort(Comparator.comparing(term -> term.coefficient < 0));
    StringBuilder text = new StringBuilder(start);
    for (Term term : terms) {
      String sign = term.coefficient < 0 ? "-" : "+";
      text.append(text.isEmpty() && term.coefficient > 0 ? "" : " " + sign + " ")
          .append(text(term));
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private String text(Term term) {
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    List<String> normsAbove = new ArrayList<>();
    List<String> normsBelow = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      String name = variable.parameter.name();
      int norm = normExponent(term.exponents, i - variable.twist);
      int rest = term.exponents.get(i) - norm;
      if (norm != 0 && variable.twist == 0) {
        (norm > 0 ? normsAbove : normsBelow).add(power(name, Math.abs(norm)));
      }
      if (rest != 0) {
        (rest > 0 ? above : below).add(text(variable, Math.abs(rest)));
      }
    }
    if (!normsAbove.isEmpty()) {
      above.add("N(" + quotient(normsAbove, normsBelow) + ")");
    } else if (!normsBelow.isEmpty()) {
      below.add("N(" + String.join("*", normsBelow) + ")");
    }
    if (Math.abs(term.coefficient) != 1) {
      above.add(0, Integer.toString(Math.abs(term.coefficient)));
    }
    return quotient(above, below);
  }

  private String text(Variable variable, int exponent) {
    String name = variable.parameter.name();
    if (variable.twist == 0 || isQuadratic) {
      return power(variable.twist == 0 ? name : "conj(" + name + ")", exponent);
    }
    String q = (exponent == 1 ? "" : exponent) + power("q", variable.twist);
    return name + "^" + (q.length() == 1 ? q : "{" + q + "}");
  }

  private static String power(String base, int exponent) {
    return exponent == 1 ? base : base + "^" + exponent;
  }

  private static String quotient(List<String> above, List<String> below) {
    String numerator = above.isEmpty() ? "1" : String.join("*", above);
    String denominator = String.join("*", below);
    return below.isEmpty()
        ? numerator
        : numerator + "/" + (below.size() == 1 ? denominator : "(" + denominator + ")");
  }

  /**
   * The power of its norm in a monomial, for the variable at this index if it is a parameter
   * itself.
   */
  private int normExponent(List<Integer> monomial, int index) {
    boolean hasConjugate = index + 1 < variables.size() && variables.get(index + 1).twist == 1;
    if (!isQuadratic || !hasConjugate || monomial.get(index) * monomial.get(index + 1) <= 0) {
      return 0;
    }
    int own = monomial.get(index);
    return Integer.signum(own) * Math.min(Math.abs(own), Math.abs(monomial.get(index + 1)));
  }

  private static long value(Variable variable, long[] values, Domain domain, LogField field) {
    long log = values[variable.parameter.slot()];
    for (int i = 0; i < variable.twist; i++) {
      log = field.power(log, domain.q());
    }
    return log;
  }

  private static boolean isItsParameter(Variable variable, Examples examples) {
    Domain domain = examples.domain();
    LogField field = domain.field();
    return examples.cases().stream()
        .allMatch(
            values -> value(variable, values, domain, field) == values[variable.parameter.slot()]);
  }
}
