package ppcat.output.script;

import ppcat.field.FieldId;
import ppcat.output.rows.Cells;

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
  String string(String text) {
    return '"'
        + Cells.escape(
            text,
            c ->
                c >= ' ' || commonEscape(c) != null
                    ? commonEscape(c)
                    : "\" cat CodeToString(" + c + ") cat \"")
        + '"';
  }
}
