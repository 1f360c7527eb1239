package ppcat.io.output.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.LogField;
import ppcat.base.Resources;
import ppcat.io.output.rows.ElementCell;
import ppcat.io.output.rows.OutputStyle;
import ppcat.io.output.rows.RowFormat;
import ppcat.io.output.rows.RowSource;

/**
 * A program that builds the fields in another system, and defines ppcat_columns and ppcat_rows
 * there. The header gives the number of rows, so they wait in a temporary file.
 */
public final class Script implements RowFormat {
  private static final int LARGEST_EXPONENT = 400;

  private final ScriptLanguage language;
  private final SortedSet<FieldSpec> fields = new TreeSet<>();

  public Script(ScriptLanguage language) {
    this.language = language;
  }

  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    try (FileChannel spool =
        FileChannel.open(Files.createTempFile("ppcat", null), READ, WRITE, DELETE_ON_CLOSE)) {
      Writer body =
          new BufferedWriter(
              Channels.newWriter(
                  spool, UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE), -1));

      long count = 0;
      for (@Nullable Object[] row = rows.next(); row != null; row = rows.next(), count++) {
        body.write(language.append("ppcat_rows", list(row)));
      }
      body.flush();
      if (fields.isEmpty()) {
        fields.addAll(style.fields());
      }
      writeHead(rows, style, count, out);
      Channels.newReader(spool.position(0), UTF_8).transferTo(out);
    }
  }

  private void writeHead(RowSource rows, OutputStyle style, long count, Writer out)
      throws IOException {
    out.write(language.comment("Written by ppcat " + Resources.version()));
    out.write(language.comment("Rows: " + count));
    // In quotes and on one line, so that no part of it can leave the comment.
    String query = style.query().replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
    out.write(language.comment("Query: \"" + query + "\""));
    String elements = "Elements are powers of the root of the Conway polynomial.";
    out.write(language.comment("NULL is " + language.nothing() + ". " + elements));
    out.write(language.preamble());
    for (FieldSpec spec : fields) {
      out.write(language.buildField(spec, generator(spec)));
    }
    if (fields.size() == 1) {
      out.write(language.assign("ppcat_g", generator(fields.first())));
    }
    out.write(language.assign("ppcat_columns", list(rows.names().toArray())));
    out.write(language.assign("ppcat_rows", language.emptyList()));
  }

  /** Named by the n of F_{q²}, or by an odd degree. */
  private static String generator(FieldSpec spec) {
    return "ppcat_g_"
        + spec.p()
        + "_"
        + (spec.degree() % 2 == 0 ? spec.degree() / 2 : "deg" + spec.degree());
  }

  private String list(@Nullable Object[] row) {
    StringJoiner items = new StringJoiner(", ");
    for (Object value : row) {
      items.add(value == null ? language.nothing() : literal(value));
    }
    return language.list(items.toString());
  }

  private String literal(Object value) {
    if (value instanceof ElementCell element) {
      fields.add(element.field());
      long log = LogField.of(element.field()).log(element.code());
      String generator = generator(element.field());
      return log == LogField.ZERO ? "0*" + generator : language.power(generator, log);
    } else if (value instanceof Boolean truth) {
      return language.truth(truth);
    } else if (value instanceof Double number) {
      return Double.isFinite(number)
          ? literal(BigDecimal.valueOf(number))
          : language.string(number.toString());
    } else if (value instanceof BigDecimal number) {
      return exact(number.stripTrailingZeros());
    }
    return value instanceof Number ? value.toString() : language.string(value.toString());
  }

  /** A decimal becomes an exact fraction, since the four disagree about floats. */
  private String exact(BigDecimal number) {
    if (Math.abs(number.scale()) > LARGEST_EXPONENT) {
      return language.string(number.toString());
    }
    return number.scale() <= 0
        ? number.toPlainString()
        : language.fraction(number.unscaledValue(), BigInteger.TEN.pow(number.scale()));
  }
}
