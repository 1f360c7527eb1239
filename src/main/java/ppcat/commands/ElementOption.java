package ppcat.commands;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.expression.ElementStyle;
import ppcat.field.FieldId;
import ppcat.output.Element;
import ppcat.output.Format;

/** The option --elements. */
final class ElementOption {
  /** Turns an element's code into the value that goes into a row. */
  record Spelling(ElementStyle style, boolean isNative) {
    static final Spelling CODES = new Spelling(ElementStyle.CODE, false);

    Object of(FieldId id, long code) {
      if (isNative) {
        return new Element(id, code);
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
  Spelling spelling(Session session, Format format) {
    return new Spelling(
        style == null ? session.settings().elements : style, format.isScript() && style == null);
  }
}
