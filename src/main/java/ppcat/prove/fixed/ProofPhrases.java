package ppcat.prove.fixed;

import java.util.List;
import ppcat.algebra.ConwayField;
import ppcat.algebra.FiniteField;
import ppcat.language.parse.Scope;
import ppcat.language.tree.Node;
import ppcat.prove.Prose;
import ppcat.prove.fixed.curve.Periodic;

/** The phrases that the steps of a proof share. */
record ProofPhrases(Prose prose) {
  String domain(PermutedSet set) {
    return switch (set) {
      case PLANE -> prose.say("\\F_{q^2}");
      case LINE -> prose.say("\\F_q");
      case CIRCLE -> prose.say("\\mu");
    };
  }

  /** The field of some degree over F_p. */
  String field(FiniteField any, Number degree) {
    return degree.toString().equals("1")
        ? prose.say(any.p() < 10 ? "\\F_%s" : "\\F_{%s}", any.p())
        : prose.say("\\F_{%s^%s}", any.p(), braced(degree));
  }

  /** Z(p^m), for the subfield of degree m. */
  static Node generator(ConwayField field, int degree) {
    ConwayField subfield = new ConwayField(field.p(), degree);
    return Formulas.inTheLanguage(subfield).element().apply(subfield.generator());
  }

  String when(Periodic set, ProvedCondition assumed) {
    return when(ProvedCondition.of(set), assumed);
  }

  /** Says which of the n that are assumed lie in a set. It says nothing of any other n. */
  String when(ProvedCondition set, ProvedCondition assumed) {
    String such = assumed.not().isEmpty() ? "" : " such";
    if (set.and(assumed).isEmpty()) {
      return prose.say("for no%s $n$", such);
    } else if (set.not().and(assumed).isEmpty()) {
      return prose.say("for every%s $n$", such);
    }
    List<Integer> exceptions = set.exceptions().stream().filter(assumed::holds).toList();
    return "if and only if " + condition(new ProvedCondition(set.periodic(), exceptions));
  }

  String any(ProvedCondition assumed) {
    return prose.say(assumed.not().isEmpty() ? "any $n$" : "any such $n$");
  }

  String condition(ProvedCondition set) {
    return prose.say("$%s$", Scope.asWritten(set.text()));
  }

  /** The condition that n is among these ascending numbers. */
  String among(List<Integer> numbers) {
    return condition(ProvedCondition.among(numbers));
  }

  private static String braced(Number exponent) {
    return exponent.toString().length() > 1 ? "{" + exponent + "}" : exponent.toString();
  }
}
