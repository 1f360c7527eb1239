package ppcat.io.output.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import ppcat.base.Texts;
import ppcat.io.output.rows.MathCell;
import ppcat.io.output.rows.OutputStyle;
import ppcat.io.output.rows.RowFormat;
import ppcat.io.output.rows.RowSource;

/** An object a line, with or without an array round them. */
public record JsonFormat(boolean array) implements RowFormat {
  /** Up to here a double holds every integer. */
  private static final long LARGEST_SAFE = 1L << 53;

  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    // Readers keep only one value for a key.
    List<String> keys = Texts.distinct(rows.names());
    JsonGenerator json = new JsonFactory().setRootValueSeparator(null).createGenerator(out);
    json.writeRaw(array ? "[" : "");
    String before = "\n";
    Set<String> rounded = new LinkedHashSet<>();
    for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
      json.writeRaw(array ? before : "");
      before = ",\n";
      json.writeStartObject();
      for (int i = 0; i < row.length; i++) {
        json.writeObjectField(keys.get(i), row[i] instanceof MathCell math ? math.text() : row[i]);
        if (passesDoubles(row[i])) {
          rounded.add(keys.get(i));
        }
      }
      json.writeEndObject();
      json.writeRaw(array ? "" : "\n");
    }
    json.writeRaw(array ? "\n]\n" : "");
    json.flush();
    if (!rounded.isEmpty()) {
      String columns = Texts.excerpt(String.join(", ", rounded));
      String cure =
          "It is written exactly, but JavaScript and jq round it; cast it to varchar to read it"
              + " there";
      style.notes().accept("a number in " + columns + " passes 2^53. " + cure);
    }
  }

  private static boolean passesDoubles(@Nullable Object value) {
    if (value instanceof Long number) {
      return number > LARGEST_SAFE || number < -LARGEST_SAFE;
    }
    return (value instanceof BigDecimal || value instanceof BigInteger)
        && new BigDecimal(value.toString()).abs().compareTo(BigDecimal.valueOf(LARGEST_SAFE)) > 0;
  }
}
