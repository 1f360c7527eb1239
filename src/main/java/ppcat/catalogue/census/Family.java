package ppcat.catalogue.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.field.FieldId;
import ppcat.language.FamilyExponent;
import ppcat.language.tree.ExpressionException;
import ppcat.trinomial.Trinomials;

/** The exponents s₁, s₂ of a catalogue's trinomials, as expressions in q. Immutable. */
public final class Family {
  private static final String PAPER_TEXT = "q,2";
  private static final Family PAPER = new Family(PAPER_TEXT);

  private final String text;

  private Family(String text) {
    this.text = text;
  }

  /** The family of Hou, Tu and Zeng. */
  public static Family paper() {
    return PAPER;
  }

  /** Reads "S1,S2". Any spelling of the paper's family, such as "-1,2", gives {@link #paper}. */
  public static Family parse(String text) {
    if (text.equals(PAPER_TEXT)) {
      return PAPER;
    }
    String bare = text.strip().replaceFirst("^\\(([^()]*,[^()]*)\\)$", "$1");
    List<String> parts = parts(bare);
    if (parts.size() != 2) {
      throw Failure.badInput(
          "a family is two exponents, such as 1,2 or -1/2,1/2, not '" + Texts.excerpt(text) + "'");
    }
    Family family = new Family(parts.get(0).strip() + "," + parts.get(1).strip());
    return family.isSameAs(PAPER) ? PAPER : family;
  }

  public boolean isPaper() {
    return text.equals(PAPER_TEXT);
  }

  /** Whether the two give the same polynomials over every supported field. */
  public boolean isSameAs(Family other) {
    if (text.equals(other.text)) {
      return true;
    }
    for (int which = 0; which < 2; which++) {
      FamilyExponent mine = exponent(which);
      FamilyExponent theirs = other.exponent(which);
      if (!FieldId.all().stream().allMatch(id -> meaning(mine, id).equals(meaning(theirs, id)))) {
        return false;
      }
    }
    return true;
  }

  /** An exponent such as 2^(n/2) has no value in some fields, and is still good for the others. */
  private static OptionalInt meaning(FamilyExponent exponent, FieldId id) {
    try {
      return exponent.residue(id);
    } catch (ExpressionException none) {
      return OptionalInt.empty();
    }
  }

  /** Why the family has no polynomials over this field, on one line; empty if it has. */
  public Optional<String> whyUndefinedOver(FieldId id) {
    for (int which = 0; which < 2; which++) {
      FamilyExponent exponent = exponent(which);
      try {
        if (exponent.residue(id).isEmpty()) {
          return Optional.of(noInverse(exponent, id));
        }
      } catch (ExpressionException none) {
        return Optional.of(
            "in the exponent " + Texts.excerpt(exponent.toString()) + ", " + none.reason());
      }
    }
    return Optional.empty();
  }

  /** The polynomials over one field. Fails if an exponent has no meaning there. */
  public Trinomials over(FieldId id) {
    return isPaper()
        ? Trinomials.paper(id)
        : new Trinomials(id, residue(0, id), residue(1, id), false);
  }

  private int residue(int which, FieldId id) {
    FamilyExponent exponent = exponent(which);
    return exponent.residue(id).orElseThrow(() -> Failure.badInput(noInverse(exponent, id)));
  }

  private static String noInverse(FamilyExponent exponent, FieldId id) {
    return "the exponent %s has no meaning for %s: its denominator has no inverse mod q + 1 = %s"
        .formatted(Texts.excerpt(exponent.toString()), id, id.q() + 1);
  }

  private FamilyExponent exponent(int which) {
    return FamilyExponent.parse(parts(text).get(which));
  }

  /** Cuts at the commas outside brackets, so that gcd(n, 2) stays whole. */
  private static List<String> parts(String text) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += Texts.nesting(c);
      if (c == ',' && depth <= 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }

  @Override
  public String toString() {
    return text;
  }
}
