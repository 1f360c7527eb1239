package ppcat.language.notation;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.language.parse.Scope;
import ppcat.language.text.Dialect;
import ppcat.language.text.ElementWords;
import ppcat.language.text.Letters;
import ppcat.language.tree.Node;
import ppcat.language.tree.Rewriter;

/**
 * What a user has said about how their elements are written. Null leaves a part to be inferred.
 *
 * @param modulus the polynomial that their generator is a root of, if not Conway's
 * @param generator their generator's name
 * @param system whose reading of z2 is meant
 */
public record Notation(
    @Nullable String modulus, @Nullable String generator, @Nullable AlgebraSystem system)
    implements Serializable {
  public static final Notation UNSTATED = new Notation(null, null, null);

  /** The two systems that print z2, and mean different things by it. */
  public enum AlgebraSystem {
    /** z2 is the square of the generator. */
    GAP,
    /** z2 is the generator of the subfield of degree 2. */
    SAGE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Notation {
    if (generator != null && !ElementWords.canNameAGenerator(generator)) {
      throw Failure.badInput(
          "--generator takes one name, such as x or alpha, other than p, n and q; not '"
              + Texts.excerpt(generator)
              + "'");
    }
    if (modulus != null && system == AlgebraSystem.GAP) {
      throw Failure.badInput("GAP's z is a root of the Conway polynomial; leave --modulus out");
    }
  }

  /** The modulus as a polynomial, also where it was given as a code, such as 0x11b. */
  @Nullable String modulusOver(int p) {
    if (modulus == null || !isACode(modulus)) {
      return modulus;
    }
    String digits = modulus.strip().toLowerCase(Locale.ROOT);
    BigInteger rest =
        digits.startsWith("0x") ? new BigInteger(digits.substring(2), 16) : new BigInteger(digits);
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int power = 0; rest.signum() > 0; power++, rest = rest.divide(BigInteger.valueOf(p))) {
      int digit = rest.mod(BigInteger.valueOf(p)).intValue();
      if (digit > 0) {
        sum.add(digit + "*g^" + power);
      }
    }
    return sum.toString();
  }

  private static boolean isACode(String text) {
    return text.strip().matches("[0-9]{1,40}|0[xX][0-9a-fA-F]{1,40}");
  }

  /** The names that these options give to the generator in a polynomial, where x stays X. */
  public List<String> generators() {
    if (generator != null && generator.equalsIgnoreCase("x")) {
      throw Failure.badInput("in a polynomial x is the variable; write the generator as g");
    }
    Stream<String> inModulus =
        Stream.ofNullable(modulus)
            .filter(text -> !isACode(text))
            .flatMap(
                text ->
                    Rewriter.parts(Scope.parse(text, Dialect.ELEMENT), Node.Generator.class)
                        .stream())
            .map(Node.Generator::name);
    return Stream.concat(Stream.ofNullable(generator), inModulus)
        .filter(name -> !name.equalsIgnoreCase("x"))
        .map(name -> Objects.requireNonNullElse(Letters.nameOf(name), name))
        .distinct()
        .toList();
  }
}
