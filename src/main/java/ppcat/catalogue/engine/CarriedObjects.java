package ppcat.catalogue.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.h2.engine.SessionLocal;
import org.h2.tools.CompressTool;
import org.h2.value.Value;
import ppcat.catalogue.scan.ElementColumn;

/**
 * A user's tables, views and variables on their way from one {@link PrivateDatabase} to the next.
 */
public final class CarriedObjects {
  public static final CarriedObjects NONE = new CarriedObjects(Map.of(), Map.of());

  /** Each is compressed, as the tables are, or they might not fit in memory. */
  private final List<byte[]> statements = new ArrayList<>();

  private final Map<String, Map<Integer, ElementColumn>> elements;
  private final Map<String, Value> variables;

  private CarriedObjects(
      Map<String, Map<Integer, ElementColumn>> elements, Map<String, Value> variables) {
    this.elements = Map.copyOf(elements);
    this.variables = variables;
  }

  public static CarriedObjects of(PrivateDatabase database) throws SQLException {
    CarriedObjects own = new CarriedObjects(database.ownElements(), database.variables());
    CompressTool compressor = CompressTool.getInstance();
    OwnScript.definitions(
        database, sql -> own.statements.add(compressor.compress(sql.getBytes(UTF_8), "LZF")));
    return own;
  }

  /** Whether there is a table or a view among them. */
  public boolean hasTables() {
    return !statements.isEmpty();
  }

  /** Runs as the reader, so that nothing in the user's definitions gets admin rights. */
  public void restore(PrivateDatabase database) throws SQLException {
    SessionLocal session = database.session();
    variables.forEach(session::setVariable);
    if (hasTables()) {
      database.change(
          () -> {
            for (byte[] statement : statements) {
              String text = new String(CompressTool.getInstance().expand(statement), UTF_8);
              String sql = OwnScript.mended(text.substring(0, text.lastIndexOf(';')), database);
              OwnRows.execute(session.prepare(sql), sql, session);
            }
            return this;
          });
    }
    elements.forEach(database::setElements);
  }
}
