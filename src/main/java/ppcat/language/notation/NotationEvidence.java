package ppcat.language.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.algebra.Domain;

/**
 * Gathers the evidence on whose z2 a list has. On screen GAP shows 1 + 2g² as 1+2z2, but only in
 * fields of more than 65,536 elements. Sage's z2 is the generator of the subfield of degree 2.
 */
final class NotationEvidence {
  private static final int LARGEST_SMALL_FIELD = 65_536;
  private static final Pattern NUMBERED_Z = Pattern.compile("z(?:0|[1-9][0-9]{0,8})");
  private static final Pattern ANY_Z = Pattern.compile("z([0-9]*)");
  private static final Pattern TERM = Pattern.compile("\\s*(?:[0-9]+|[0-9]*z([0-9]{0,2}))\\s*");

  private boolean gapCannot;
  private boolean sageCannot;

  static boolean isNumberedZ(String name) {
    return NUMBERED_Z.matcher(name).matches();
  }

  /** Whether GAP shows the elements of GF(p^degree) with z. */
  static boolean isLarge(int p, int degree) {
    return Math.pow(p, degree) > LARGEST_SMALL_FIELD;
  }

  /** Takes one element of the list into account. */
  void accept(Domain domain, String text) {
    if (text.indexOf('z') < 0) {
      return;
    }
    if (!gapCouldShow(domain, text)) {
      gapCannot = true;
      return;
    }
    // Sage puts spaces around a plus, so a spaced z5 + 1 is its element of some other field.
    for (Matcher z = ANY_Z.matcher(text); !text.contains(" + ") && z.find(); ) {
      int degree = z.group(1).isEmpty() ? 0 : Integer.parseInt(z.group(1));
      sageCannot |= degree == 0 || domain.degree() % degree != 0;
    }
  }

  boolean onlyGapFits() {
    return sageCannot && !gapCannot;
  }

  boolean bothFit() {
    return !sageCannot && !gapCannot;
  }

  private static boolean gapCouldShow(Domain domain, String text) {
    for (String term : text.split("\\+", -1)) {
      Matcher matcher = TERM.matcher(term);
      if (!matcher.matches()) {
        return false;
      }
      String power = matcher.group(1);
      if (power != null && !power.isEmpty() && Integer.parseInt(power) >= domain.degree()) {
        return false;
      }
    }
    return isLarge(domain.p(), domain.degree());
  }
}
