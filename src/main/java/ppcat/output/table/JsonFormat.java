package ppcat.output.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.output.rows.MathCell;
import ppcat.output.rows.OutputStyle;
import ppcat.output.rows.RowFormat;
import ppcat.output.rows.RowSource;

/** An object a line, with or without an array round them. */
public final class JsonFormat implements RowFormat {
  private final boolean array;

  public JsonFormat(boolean array) {
    this.array = array;
  }

  @Override
  public void write(RowSource rows, OutputStyle style, Writer out) throws IOException {
    List<String> keys = distinct(rows.names());
    JsonGenerator json = new JsonFactory().setRootValueSeparator(null).createGenerator(out);
    json.writeRaw(array ? "[" : "");
    String before = "\n";
    for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
      json.writeRaw(array ? before : "");
      before = ",\n";
      json.writeStartObject();
      for (int i = 0; i < row.length; i++) {
        json.writeObjectField(keys.get(i), row[i] instanceof MathCell math ? math.text() : row[i]);
      }
      json.writeEndObject();
      json.writeRaw(array ? "" : "\n");
    }
    json.writeRaw(array ? "\n]\n" : "");
    json.flush();
  }

  /** A second column named a becomes a_2, since readers keep only one value for a key. */
  private static List<String> distinct(List<String> names) {
    List<String> keys = new ArrayList<>();
    for (String name : names) {
      String key = name;
      for (int copy = 2; keys.contains(key) || (copy > 2 && names.contains(key)); copy++) {
        key = name + "_" + copy;
      }
      keys.add(key);
    }
    return keys;
  }
}
