package ppcat.prove.free.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ppcat.algebra.WorkBudget;
import ppcat.algebra.multi.Monomial;
import ppcat.algebra.multi.Polynomial;

/** The variables of one claim's decisions, with what the q-th power σ does to each. */
public final class Variables {
  /** The last three numbers stand for X while a polynomial is read, and enter no decision. */
  static final int FIRST_FOR_X = Monomial.VARIABLES - 3;

  /**
   * What a variable stands for.
   *
   * @param isConjugate whether it is the q-th power of the named element
   */
  public record Meaning(String name, boolean isConjugate) {}

  final Polynomial zero;
  private final List<Meaning> meanings = new ArrayList<>();
  private final List<Polynomial> sigma = new ArrayList<>();
  private final Map<Integer, Polynomial> parameters = new HashMap<>();
  private final Map<Polynomial, Integer> squareRoots = new HashMap<>();

  /** The variables that are declared nonzero, as bits. */
  private int knownNonzero;

  /** For p = 0 the polynomials are over the integers. */
  Variables(int p) {
    zero = Polynomial.zero(p);
  }

  public List<Meaning> meanings() {
    return meanings;
  }

  public List<Polynomial> sigma() {
    return sigma;
  }

  /** The variables of every {@link Decision.SquareRoot}, as bits. */
  public int squareRootVariables() {
    return squareRoots.values().stream().mapToInt(first -> 7 << first).sum();
  }

  /** Adds an element of F_q, or one of F_{q²} with a second variable for its conjugate. */
  Polynomial addElement(String name, boolean isInFq) {
    int first = sigma.size();
    add(name, false, zero.variable(isInFq ? first : first + 1));
    if (!isInFq) {
      add(name, true, zero.variable(first));
    }
    return zero.variable(first);
  }

  void addParameter(int slot, String name, boolean isInFq) {
    parameters.put(slot, addElement(name, isInFq));
  }

  void noteNonzero(int slot) {
    knownNonzero |=
        parameter(slot).variables() | parameter(slot).substitute(sigma::get).variables();
  }

  Polynomial parameter(int slot) {
    return Objects.requireNonNull(parameters.get(slot));
  }

  /** The first of the three variables of a {@link Decision.SquareRoot}. */
  int squareRootOf(Polynomial radicand) {
    return squareRoots.computeIfAbsent(
        radicand,
        absent -> {
          int w = sigma.size();
          String number = Integer.toString(squareRoots.size() + 1);
          add("u_" + number, false, zero.variable(w + 1));
          add("u_" + number, true, zero.variable(w + 2).multiply(zero.variable(w)));
          add("e_" + number, false, zero.variable(w + 2));
          return w;
        });
  }

  void add(String name, boolean isConjugate, Polynomial image) {
    if (sigma.size() == FIRST_FOR_X) {
      throw new WorkBudget.Exhausted("it has too many coefficients and roots");
    }
    meanings.add(new Meaning(name, isConjugate));
    sigma.add(image);
  }

  /** Whether g is a product of parameters that are declared nonzero, with no factor but ±1. */
  boolean isKnownNonzero(Polynomial g, int alsoNonzero) {
    return g.size() == 1
        && g.content().bitLength() == 1
        && (g.variables() & ~(knownNonzero | alsoNonzero)) == 0;
  }
}
