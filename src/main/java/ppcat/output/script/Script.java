package ppcat.output.script;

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
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.output.rows.Cells;
import ppcat.output.rows.ElementCell;
import ppcat.output.rows.OutputStyle;
import ppcat.output.rows.RowFormat;
import ppcat.output.rows.RowSource;
import ppcat.support.Resources;

/**
 * A program that builds the fields in another system, and defines ppcat_columns and ppcat_rows
 * there. The header gives the number of rows, so they wait in a temporary file.
 */
abstract class Script implements RowFormat {
  /** How a language spells the simple things. {@code %s} stands for the contents. */
  record Syntax(
      String comment,
      String assignment,
      String emptyList,
      String append,
      String list,
      String yes,
      String no,
      String nothing,
      String fraction) {}

  private static final int LARGEST_EXPONENT = 400;

  private final Syntax syntax;
  private final SortedSet<FieldId> fields = new TreeSet<>();

  Script(Syntax syntax) {
    this.syntax = syntax;
  }

  /** Lines that build the field, and put its generator in the variable of this name. */
  abstract String buildField(FieldId id, String generator);

  /** What stands for a character in a string, if it could end the string or the line; or null. */
  abstract @Nullable String escape(int c);

  String string(String text) {
    return '"' + Cells.escape(text, this::escape) + '"';
  }

  String power(String generator, long exponent) {
    return generator + "^" + exponent;
  }

  String preamble() {
    return "";
  }

  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    try (FileChannel spool =
        FileChannel.open(Files.createTempFile("ppcat", null), READ, WRITE, DELETE_ON_CLOSE)) {
      Writer body =
          new BufferedWriter(
              Channels.newWriter(
                  spool, UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE), -1));
      String[] around = syntax.append().split("%s", -1);
      long count = 0;
      for (@Nullable Object[] row = rows.next(); row != null; row = rows.next(), count++) {
        body.append(around[0]).append(list(row)).append(around[1]).append('\n');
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
    String comment = syntax.comment() + " ";
    out.write(comment + "Written by ppcat " + Resources.version() + "\n");
    out.write(comment + "Rows: " + count + "\n");
    // In quotes and on one line, so that no part of it can leave the comment.
    out.write(
        comment + "Query: \"" + style.query().replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ") + "\"\n");
    out.write(
        comment
            + "NULL is "
            + syntax.nothing()
            + ". Elements are powers of the root of the Conway polynomial.\n");
    out.write(preamble());
    for (FieldId id : fields) {
      out.write(buildField(id, generator(id)));
    }
    if (fields.size() == 1) {
      out.write(assign("ppcat_g", generator(fields.first())));
    }
    out.write(assign("ppcat_columns", list(rows.names().toArray())));
    out.write(assign("ppcat_rows", syntax.emptyList()));
  }

  String assign(String name, String value) {
    return syntax.assignment().formatted(name, value) + "\n";
  }

  /** The escapes that all four languages share, or null. */
  static @Nullable String commonEscape(int c) {
    return switch (c) {
      case '"', '\\' -> "\\" + (char) c;
      case '\n' -> "\\n";
      case '\t' -> "\\t";
      default -> null;
    };
  }

  private static String generator(FieldId id) {
    return "ppcat_g_" + id.p() + "_" + id.n();
  }

  private String list(@Nullable Object[] row) {
    int contents = syntax.list().indexOf("%s");
    StringJoiner list =
        new StringJoiner(
            ", ", syntax.list().substring(0, contents), syntax.list().substring(contents + 2));
    for (Object value : row) {
      list.add(value == null ? syntax.nothing() : literal(value));
    }
    return list.toString();
  }

  private String literal(Object value) {
    if (value instanceof ElementCell element) {
      fields.add(element.field());
      long log = Field.of(element.field()).log(element.code());
      String generator = generator(element.field());
      return log == Field.ZERO ? "0*" + generator : power(generator, log);
    } else if (value instanceof Boolean truth) {
      return truth ? syntax.yes() : syntax.no();
    } else if (value instanceof Double number) {
      return Double.isFinite(number)
          ? literal(BigDecimal.valueOf(number))
          : string(number.toString());
    } else if (value instanceof BigDecimal number) {
      return exact(number.stripTrailingZeros());
    }
    return value instanceof Number ? value.toString() : string(value.toString());
  }

  /** A decimal becomes an exact fraction, since the four disagree about floats. */
  private String exact(BigDecimal number) {
    if (Math.abs(number.scale()) > LARGEST_EXPONENT) {
      return string(number.toString());
    }
    return number.scale() <= 0
        ? number.toPlainString()
        : syntax.fraction().formatted(number.unscaledValue(), BigInteger.TEN.pow(number.scale()));
  }
}
