package ppcat.trinomial;

import java.util.Map;
import ppcat.field.Field;

/**
 * The case of Sections 4 to 6 that covers a pair for p = 3, and the pair in that case's normal form
 * under the substitution X → βX of (3.1).
 *
 * @param number 21 for case 2.1
 * @param betaLog the β of the substitution
 * @param aLog a·β^{1−q}
 * @param bLog b·β^{2(q−1)}
 * @param zLog the z that the case uses in (2.5) and (2.6)
 * @param variables the logs of the case's variables, by the paper's names
 */
public record ProofCase(
    int number, long betaLog, long aLog, long bLog, long zLog, Map<String, Long> variables) {

  /**
   * {@return the case's number alone} The second digit is 2 exactly when a²b lies in F_q.
   *
   * @param field the field
   * @param aLog the log of a
   * @param bLog the log of b
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public static int number(Field field, long aLog, long bLog) {
    Logs.checkPair(aLog, bLog, field.units());
    int first = aLog % 2 == 0 ? 1 : 2 + field.id().n() % 2;
    boolean inSubfield = field.inSubfield(field.multiply(field.multiply(aLog, aLog), bLog));
    return 10 * first + (inSubfield ? 2 : 1);
  }

  /**
   * {@return "2.1" for 21} The real cases give constants, since this is called for every row.
   *
   * @param number 21 for case 2.1
   */
  public static String label(long number) {
    return switch ((int) number) {
      case 11 -> "1.1";
      case 12 -> "1.2";
      case 21 -> "2.1";
      case 22 -> "2.2";
      case 31 -> "3.1";
      case 32 -> "3.2";
      default -> number / 10 + "." + number % 10;
    };
  }

  /**
   * Brings a pair to its normal form.
   *
   * @param field the field
   * @param aLog the log of a
   * @param bLog the log of b
   * @return the case and the normal form
   * @throws IllegalArgumentException if a or b is zero, or no log of the field
   */
  public static ProofCase of(Field field, long aLog, long bLog) {
    int number = number(field, aLog, bLog);
    int q = field.q();
    long rootOfMinusOne = field.units() / 4;
    int wantedDirection =
        switch (number / 10) {
          case 1 -> 0;
          case 2 -> (q + 1) / 2;
          default -> field.direction(field.onePlus(rootOfMinusOne));
        };
    // Multiplying by β^{1−q} turns the direction by 2·log β, and the two have the same parity.
    long beta = Math.floorMod(wantedDirection - field.direction(aLog), q + 1) / 2;
    long a = field.multiply(aLog, field.power(beta, 1 - q));
    long b = field.multiply(bLog, field.power(beta, 2L * (q - 1)));
    long b1 = field.divide(field.trace(b), field.constant(2));
    long z =
        switch (number) {
          case 11, 21 -> field.subtract(b, b1);
          case 12 -> (q + 1) / 2;
          case 22 -> a;
          default -> rootOfMinusOne;
        };
    long k = field.multiply(z, z);
    Map<String, Long> variables =
        switch (number) {
          case 11 -> Map.of("a", a, "b1", b1, "k", k);
          case 12 -> Map.of("a", a, "b", b, "k", k);
          case 22 -> Map.of("b", b, "k", k);
          case 21 -> Map.of("a1", field.divide(a, z), "b1", b1, "k", k);
          default ->
              Map.of(
                  "u", field.divide(a, field.onePlus(z)),
                  "v", b1,
                  "w", field.divide(field.subtract(b, b1), z));
        };
    return new ProofCase(number, beta, a, b, z, variables);
  }
}
