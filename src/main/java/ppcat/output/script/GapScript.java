package ppcat.output.script;

import org.jspecify.annotations.Nullable;
import ppcat.field.FieldId;

/** For GAP's Read. */
public final class GapScript extends Script {
  public GapScript() {
    super(
        new Syntax(
            "#",
            "%s := %s;;",
            "[]",
            "Add(ppcat_rows, %s);;",
            "[%s]",
            "true",
            "false",
            "fail",
            "%s/%s"));
  }

  /** GAP's own generator is the right one, and the script makes sure of that. */
  @Override
  String buildField(FieldId id, String generator) {
    return assign(generator, "Z(" + id.p() + ", " + 2 * id.n() + ")")
        + assign("ppcat_modulus", "x -> " + id.modulusText("x"))
        + "if not IsZero(ppcat_modulus("
        + generator
        + ")) then Error(\"wrong modulus\"); fi;\n";
  }

  @Override
  @Nullable String escape(int c) {
    return c < ' ' || c == 0x7f ? "\\%03o".formatted(c) : commonEscape(c);
  }
}
