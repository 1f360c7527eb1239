package ppcat.catalogue.engine;

import java.util.List;
import java.util.Map;
import org.h2.value.Value;
import ppcat.catalogue.scan.ElementColumn;

/**
 * A user's tables, views and variables on their way from one {@link PrivateDatabase} to the next.
 *
 * @param statements those that make the tables and views again, with their rows
 */
public record OwnObjects(
    List<String> statements,
    Map<String, Map<Integer, ElementColumn>> elements,
    Map<String, Value> variables) {
  public static final OwnObjects NONE = new OwnObjects(List.of(), Map.of(), Map.of());
}
