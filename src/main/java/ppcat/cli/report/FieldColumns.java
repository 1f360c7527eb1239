package ppcat.cli.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;

/** The columns that name a row's field: p and n, and its size if the user named it by that. */
public record FieldColumns(boolean hasSize) {
  public List<String> names(List<String> rest) {
    Stream<String> first = hasSize ? Stream.of("p", "n", "size") : Stream.of("p", "n");
    return Stream.concat(first, rest.stream()).toList();
  }

  public @Nullable Object[] row(Domain field, List<? extends @Nullable Object> rest) {
    List<@Nullable Object> row = new ArrayList<>(List.of(field.p(), field.n()));
    if (hasSize) {
      row.add(field.spec().size());
    }
    // A count may pass 64 bits.
    for (Object cell : rest) {
      row.add(cell instanceof BigInteger count ? narrowed(count) : cell);
    }
    return row.toArray();
  }

  static Number narrowed(BigInteger count) {
    return count.bitLength() < Long.SIZE ? count.longValue() : new BigDecimal(count);
  }

  /** A paper's own n or q, or anything else that would repeat a column, gets an underscore. */
  public String nameOf(String parameter) {
    return names(List.of("q")).contains(parameter) ? parameter + "_" : parameter;
  }
}
