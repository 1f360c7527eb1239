package ppcat.commands.options;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.commands.session.Session;
import ppcat.expression.ElementStyle;
import ppcat.field.FieldId;
import ppcat.output.Format;
import ppcat.output.rows.ElementCell;

/** The option --elements. */
public final class ElementOption {
  /** Turns an element's code into the value that goes into a row. */
  public record Spelling(ElementStyle style, boolean isNative) {
    public static final Spelling CODES = new Spelling(ElementStyle.CODE, false);

    public Object of(FieldId id, long code) {
      if (isNative) {
        return new ElementCell(id, code);
      }
      return style == ElementStyle.CODE ? (Object) code : style.print(id, code);
    }
  }

  @Option(
      names = "--elements",
      paramLabel = "E",
      description = "Prints field elements as code, power or poly.")
  @Nullable ElementStyle style;

  /** A script has its system's own elements, unless --elements asks for something else. */
  public Spelling spelling(Session session, Format format) {
    return new Spelling(
        style == null ? session.settings().elements : style, format.isScript() && style == null);
  }
}
