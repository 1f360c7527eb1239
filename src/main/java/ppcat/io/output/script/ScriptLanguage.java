package ppcat.io.output.script;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.LogField;
import ppcat.io.output.rows.Cells;

/** How each algebra system spells the parts of a {@link Script}. */
public enum ScriptLanguage {
  GAP,
  GP,
  /** Scripts for Sage are plain Python too, so they need no preparser. */
  SAGE,
  MAGMA;

  String comment(String text) {
    return switch (this) {
      case GAP, SAGE -> "# " + text + "\n";
      case GP -> "\\\\ " + text + "\n";
      case MAGMA -> "// " + text + "\n";
    };
  }

  String preamble() {
    return this == SAGE ? "from sage.all import GF, QQ, PolynomialRing\n" : "";
  }

  String assign(String name, String value) {
    return switch (this) {
      case GAP -> name + " := " + value + ";;\n";
      case GP -> name + " = " + value + ";\n";
      case SAGE -> name + " = " + value + "\n";
      case MAGMA -> name + " := " + value + ";\n";
    };
  }

  /** Lines that build the field, and put its generator in the variable of this name. */
  String buildField(FieldSpec spec, String generator) {
    int p = spec.p();
    int degree = spec.degree();
    if (degree == 1 && (this == SAGE || this == MAGMA)) {
      // A prime field's generator is 1 there, whatever its modulus.
      long root = LogField.of(spec).code(1 % (p - 1));
      return assign(generator, (this == SAGE ? "GF(%s)(%s)" : "GF(%s)!%s").formatted(p, root));
    }
    return switch (this) {
      // GAP's own generator is the right one, and the script makes sure of that.
      case GAP ->
          assign(generator, "Z(" + p + ", " + degree + ")")
              + assign("ppcat_modulus", "x -> " + spec.modulusText("x"))
              + "if not IsZero(ppcat_modulus(%s)) then Error(\"wrong modulus\"); fi;\n"
                  .formatted(generator);
      case GP -> assign(generator, "ffgen(Mod(1, " + p + ")*(" + spec.modulusText("'x") + "), 'g)");
      case SAGE -> {
        String modulus =
            "PolynomialRing(GF(" + p + "), \"x\")(" + Arrays.toString(spec.modulus()) + ")";
        yield comment(spec.modulusText("x"))
            + assign(
                generator, "GF(%s**%s, \"g\", modulus=%s).gen()".formatted(p, degree, modulus));
      }
      case MAGMA ->
          assign("ppcat_R<ppcat_x>", "PolynomialRing(GF(" + p + "))")
              + assign(
                  "ppcat_F<" + generator + ">",
                  "ext<GF(" + p + ") | " + spec.modulusText("ppcat_x") + ">");
    };
  }

  /** What the rows are appended to. GP's List lives off PARI's small stack. */
  String emptyList() {
    return switch (this) {
      case GAP, SAGE -> "[]";
      case GP -> "List()";
      case MAGMA -> "[* *]";
    };
  }

  String append(String list, String item) {
    return switch (this) {
      case GAP -> "Add(" + list + ", " + item + ");;\n";
      case GP -> "listput(" + list + ", " + item + ");\n";
      case SAGE -> list + ".append(" + item + ")\n";
      case MAGMA -> "Append(~" + list + ", " + item + ");\n";
    };
  }

  /** Magma's sequences, in plain brackets, cannot mix types. */
  String list(String items) {
    return this == MAGMA ? "[* " + items + " *]" : "[" + items + "]";
  }

  /** What stands for NULL. */
  String nothing() {
    return switch (this) {
      case GAP -> "fail";
      case GP -> "[]";
      case SAGE -> "None";
      case MAGMA -> "[* *]";
    };
  }

  String truth(boolean value) {
    return switch (this) {
      case GAP, MAGMA -> value ? "true" : "false";
      case GP -> value ? "1" : "0";
      case SAGE -> value ? "True" : "False";
    };
  }

  String power(String base, long exponent) {
    return base + (this == SAGE ? "**" : "^") + exponent;
  }

  String fraction(BigInteger numerator, BigInteger denominator) {
    return (this == SAGE ? "QQ(" + numerator + ")" : numerator.toString()) + "/" + denominator;
  }

  /** A string in quotes, with every character that could end the string or the line escaped. */
  String string(String text) {
    String quoted = '"' + Cells.escape(text, this::escape) + '"';
    return this == GP && quoted.contains("\", Strchr(") ? "Str(" + quoted + ")" : quoted;
  }

  private @Nullable String escape(int c) {
    if (c == '"' || c == '\\') {
      return "\\" + (char) c;
    } else if ((this == GP || this == MAGMA) && (c == '\n' || c == '\t')) {
      return c == '\n' ? "\\n" : "\\t";
    }
    return switch (this) {
      case GAP -> c < ' ' || c == 0x7f ? "\\%03o".formatted(c) : null;
      case GP -> c < ' ' ? gpControl(c) : null;
      case SAGE -> Character.isISOControl(c) ? "\\x%02x".formatted(c) : null;
      case MAGMA -> c < ' ' ? "\" cat CodeToString(" + c + ") cat \"" : null;
    };
  }

  /** GP has no numeric escapes, and its strings cannot hold the character 0. */
  private static String gpControl(int c) {
    return c == 0 ? "\ufffd" : "\", Strchr(" + c + "), \"";
  }
}
