package ppcat.output.script;

import org.jspecify.annotations.Nullable;
import ppcat.field.FieldId;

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
  @Nullable String escape(int c) {
    if (c >= ' ' || commonEscape(c) != null) {
      return commonEscape(c);
    }
    return c == 0 ? "\ufffd" : "\", Strchr(" + c + "), \"";
  }

  @Override
  String string(String text) {
    String quoted = super.string(text);
    return quoted.contains("\", Strchr(") ? "Str(" + quoted + ")" : quoted;
  }
}
