package ppcat.paper.cases;

import java.util.List;
import java.util.Map;
import ppcat.paper.claims.ClaimSheet;
import ppcat.paper.formula.FormulaScope;

/**
 * The shape to which a case brings a, b and z, and what follows from f in that shape. Throughout,
 * z^q = −z and z² = k, and the parameters are in F_q.
 */
public enum NormalForm {
  CASE_1_1("1.1", "a b1 k", "z", "b=b1+z", "a k"),
  /** u is the square root of 1 + a + b that the end of the case chooses. */
  CASE_1_2("1.2", "a b k", "z u", "", "a b k 1+a+b"),
  CASE_2_1("2.1", "a1 b1 k", "z", "a=a1*z b=b1+z", "a1 k"),
  CASE_2_2("2.2", "b k", "a", "z=a", "b k"),
  CASE_3("3", "u v w", "z", "a=u*(1+z) b=v+w*z k=-1", "u");

  /** The left sides of (2.17). */
  static final String FIRST_RELATION = "e0*e3^2 - e1^2*e4";

  static final String SECOND_RELATION = "e3^3 - e1*e4^2 - e2*e3*e4";

  private final String proofCase;
  private final String parameters;
  private final String auxiliaries;
  private final String definitions;
  private final String units;

  /**
   * Each list is separated by spaces.
   *
   * @param parameters the variables on which e0 to e4 depend
   * @param auxiliaries further variables, of which the first is the square root of k
   * @param definitions those of a, b, z and k that are not variables
   * @param units what the case assumes to be nonzero
   */
  NormalForm(
      String proofCase, String parameters, String auxiliaries, String definitions, String units) {
    this.proofCase = proofCase;
    this.parameters = parameters;
    this.auxiliaries = auxiliaries;
    this.definitions = definitions;
    this.units = units;
  }

  public String proofCase() {
    return proofCase;
  }

  public List<String> parameters() {
    return words(parameters);
  }

  List<String> units() {
    return words(units);
  }

  /** A scope in which A, B, C0 to C3, E and e0 to e4 are derived from f. */
  public FormulaScope derive() {
    String root = words(auxiliaries).get(0);
    FormulaScope scope =
        FormulaScope.of(
            words("X Y " + auxiliaries + " " + parameters), Map.of(root, "-" + root, "X", "1/X"));
    for (String definition : words(definitions)) {
      int equals = definition.indexOf('=');
      scope.let(definition.substring(0, equals), definition.substring(equals + 1));
    }
    deriveG(scope);
    scope.let("A", "numerator mod (z^2 - k)");
    scope.let("B", "denominator mod (z^2 - k)");
    // (2.7) and (2.8).
    scope.let("cubic", "((1+a+b)*A*(Y+z) - (1+a+b)^q*B*(Y+z^q) mod (z^2 - k)) / z");
    for (int i = 0; i <= 3; i++) {
      scope.let("C" + i, "coeff(cubic; X, " + i + ")");
    }
    // (2.11). Every case expands k⁻²E, which in Case 3 is E itself.
    scope.let("E", "-k*(C1^3*C3 - C1^2*C2^2 + C0*C2^3)");
    for (int i = 0; i <= 4; i++) {
      scope.let("e" + i, "coeff(E/k^2; Y, " + i + ")");
    }
    return scope;
  }

  /**
   * Derives g of (2.1), and the {@code numerator} and {@code denominator} of (2.4). Here X is on
   * the circle, so its conjugate must be 1/X, and f(X) is X times {@code bracket} at X^(q−1).
   */
  static void deriveG(FormulaScope scope) {
    scope.let("bracket", "1 + a*X^q + b*X^2");
    scope.let("g", "X*bracket^q/bracket");
    scope.let("phi", "(X + z^q)/(X + z)");
    scope.let("numerator", "(X + z)^3*(X^2*bracket^q)[X=phi]");
    scope.let("denominator", "(X + z)^3*(X*bracket)[X=phi]");
  }

  private static List<String> words(String list) {
    return list.isEmpty() ? List.of() : List.of(list.split(" "));
  }

  /** A sheet for this case, with A, B, C0 to C3, E and e0 to e4 derived from f. */
  ClaimSheet openFrom(ClaimSheet first) {
    return first.open(proofCase(), derive(), units());
  }
}
