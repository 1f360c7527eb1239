package ppcat.cli.options;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.algebra.FieldSpec;
import ppcat.cli.session.Session;
import ppcat.field.FieldId;
import ppcat.io.output.Format;
import ppcat.io.output.rows.ElementCell;
import ppcat.io.output.rows.MathCell;
import ppcat.language.Typesetting;
import ppcat.language.notation.ElementStyle;
import ppcat.language.notation.Notation;
import ppcat.language.notation.UsersCodes;

/** The option --elements. */
public final class ElementOption {
  /**
   * Turns an element's code into the value that goes into a row.
   *
   * @param isNative whether it is for a script, which has its system's own elements
   * @param isTypeset whether it is for LaTeX, where a power or a polynomial is mathematics
   */
  public record Spelling(
      ElementStyle style,
      boolean isNative,
      boolean isTypeset,
      Function<FieldSpec, UsersCodes> codes) {
    /** Spells elements under the Conway polynomials. */
    public Spelling(ElementStyle style, boolean isNative, boolean isTypeset) {
      this(style, isNative, isTypeset, codesUnder(Notation.UNSTATED));
    }

    /** This spelling, with hexadecimal codes under the user's modulus. */
    public Spelling under(Notation notation) {
      return new Spelling(style, isNative, isTypeset, codesUnder(notation));
    }

    private static Function<FieldSpec, UsersCodes> codesUnder(Notation notation) {
      Map<FieldSpec, UsersCodes> known = new ConcurrentHashMap<>();
      return size -> known.computeIfAbsent(size, absent -> new UsersCodes(notation, size));
    }

    /** A text in powers of g, with those in hexadecimal if that is the style. */
    public String inText(FieldSpec spec, String text) {
      return style == ElementStyle.HEX ? codes.apply(spec).inHexadecimal(text) : text;
    }

    /** Whether elements stay the codes that they are stored as. */
    public boolean isPlain() {
      return style == ElementStyle.CODE && !isNative;
    }

    public static final Spelling CODES = new Spelling(ElementStyle.CODE, false, false);

    /** From a polynomial or a condition in the language. Any other text stays text. */
    public Object formula(String text) {
      return formula(text, null);
    }

    /** The cell for a formula in the generator of this field. */
    public Object formula(String text, @Nullable FieldSpec field) {
      return isTypeset
          ? Typesetting.latex(text)
              .<Object>map(latex -> new MathCell(text, latex, field))
              .orElse(text)
          : new MathCell(text, text);
    }

    public Object of(FieldId id, long code) {
      return of(FieldSpec.of(id), code);
    }

    public Object of(FieldSpec spec, long code) {
      if (isNative) {
        return new ElementCell(spec, code);
      }
      if (style == ElementStyle.CODE) {
        return code;
      } else if (style == ElementStyle.HEX) {
        return codes.apply(spec).hexadecimal(code);
      }
      String text = style.print(spec, code);
      return isTypeset ? MathCell.ofElement(text, spec) : text;
    }
  }

  @Option(
      names = "--elements",
      paramLabel = "E",
      description = "Prints field elements as code, power, poly or hex.")
  @Nullable ElementStyle style;

  /** A script has its system's own elements, unless --elements asks for something else. */
  public Spelling spelling(Session session, Format format) {
    return new Spelling(
        style == null ? session.settings().elements : style,
        format.isScript() && style == null,
        format == Format.LATEX);
  }
}
