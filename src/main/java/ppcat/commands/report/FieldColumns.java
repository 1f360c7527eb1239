package ppcat.commands.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.galois.Domain;

/** The columns that name a row's field: p and n, and its size if the user named it by that. */
public record FieldColumns(boolean hasSize) {
  public List<String> names(List<String> rest) {
    return joined(hasSize ? List.of("p", "n", "size") : List.of("p", "n"), rest);
  }

  public @Nullable Object[] row(Domain field, List<?> rest) {
    List<Object> all = List.of(field.p(), field.n(), field.size().size());
    return FieldColumns.<Object>joined(all.subList(0, hasSize ? 3 : 2), rest).toArray();
  }

  /** A paper's own n or q, or anything else that would repeat a column, gets an underscore. */
  String nameOf(String parameter) {
    return names(List.of("q")).contains(parameter) ? parameter + "_" : parameter;
  }

  private static <T> List<T> joined(List<T> first, List<? extends T> rest) {
    List<T> all = new ArrayList<>(first);
    all.addAll(rest);
    return all;
  }
}
