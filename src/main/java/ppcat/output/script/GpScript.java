package ppcat.output.script;

import ppcat.field.FieldId;
import ppcat.output.rows.Cells;

/** For PARI/GP's read. The rows are a List, which lives off PARI's small stack. */
public final class GpScript extends Script {
  public GpScript() {
    super(
        new Syntax(
            "\\\\",
            "%s = %s;",
            "List()",
            "listput(ppcat_rows, %s);",
            "[%s]",
            "1",
            "0",
            "[]",
            "%s/%s"));
  }

  @Override
  String buildField(FieldId id, String generator) {
    return assign(generator, "ffgen(Mod(1, " + id.p() + ")*(" + id.modulusText("'x") + "), 'g)");
  }

  /** GP has no numeric escapes, and its strings cannot hold the character 0. */
  @Override
  String string(String text) {
    String escaped =
        Cells.escape(
            text,
            c ->
                c >= ' ' || commonEscape(c) != null
                    ? commonEscape(c)
                    : c == 0 ? "\ufffd" : "\", Strchr(" + c + "), \"");
    return escaped.contains("\", Strchr(") ? "Str(\"" + escaped + "\")" : '"' + escaped + '"';
  }
}
