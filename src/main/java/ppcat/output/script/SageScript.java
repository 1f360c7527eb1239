package ppcat.output.script;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import ppcat.field.FieldId;

/** For Sage's load. It is plain Python too, so it needs no preparser. */
public final class SageScript extends Script {
  public SageScript() {
    super(
        new Syntax(
            "#",
            "%s = %s",
            "[]",
            "ppcat_rows.append(%s)",
            "[%s]",
            "True",
            "False",
            "None",
            "QQ(%s)/%s"));
  }

  @Override
  String preamble() {
    return "from sage.all import GF, QQ, PolynomialRing\n";
  }

  @Override
  String buildField(FieldId id, String generator) {
    String modulus =
        "PolynomialRing(GF(%s), \"x\")(%s)".formatted(id.p(), Arrays.toString(id.modulus()));
    return "# "
        + id.modulusText("x")
        + "\n"
        + assign(
            generator,
            "GF(%s**%s, \"g\", modulus=%s).gen()".formatted(id.p(), 2 * id.n(), modulus));
  }

  @Override
  String power(String generator, long exponent) {
    return generator + "**" + exponent;
  }

  @Override
  @Nullable String escape(int c) {
    return Character.isISOControl(c) ? "\\x%02x".formatted(c) : commonEscape(c);
  }
}
