package ppcat.output.script;

import org.jspecify.annotations.Nullable;
import ppcat.field.FieldId;

/** For Magma's load. Rows are lists, since a sequence cannot mix types. */
public final class MagmaScript extends Script {
  public MagmaScript() {
    super(
        new Syntax(
            "//",
            "%s := %s;",
            "[* *]",
            "Append(~ppcat_rows, %s);",
            "[* %s *]",
            "true",
            "false",
            "[* *]",
            "%s/%s"));
  }

  @Override
  String buildField(FieldId id, String generator) {
    return assign("ppcat_R<ppcat_x>", "PolynomialRing(GF(" + id.p() + "))")
        + assign(
            "ppcat_F<" + generator + ">",
            "ext<GF(" + id.p() + ") | " + id.modulusText("ppcat_x") + ">");
  }

  @Override
  @Nullable String escape(int c) {
    String common = commonEscape(c);
    return c >= ' ' || common != null ? common : "\" cat CodeToString(" + c + ") cat \"";
  }
}
