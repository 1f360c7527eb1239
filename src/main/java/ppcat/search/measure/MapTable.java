package ppcat.search.measure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.TableField;
import ppcat.language.eval.Steps;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;
import ppcat.search.CosetMap;

/**
 * The values of a map, less its constant term, for the measures that go through a whole field again
 * and again. An element is an <em>index</em>: for p = 2 its code, so that a sum is an exclusive or,
 * and otherwise its log plus one. One thread loads it anew for each case.
 */
final class MapTable {
  final CosetMap map;
  private final Node.Call call;
  private final Domain domain;
  private final boolean isBinary;
  private @Nullable TableField field;
  private int[] values = {};

  MapTable(Node.Call call, TermCompiler compiler) {
    this.call = call;
    domain = compiler.domain();
    map = new CosetMap(call.operands().get(0), compiler);
    isBinary = domain.p() == 2;
  }

  /** The steps of a loop whose every step goes through the field. */
  static Steps steps(TermCompiler compiler) {
    return new Steps(compiler.loops(), (int) Math.max(1, (1 << 16) / compiler.domain().units()));
  }

  TableField field() {
    if (field == null) {
      if (domain.units() >= FieldSpec.LARGEST_OF_ODD_DEGREE) {
        throw Measures.tooLarge(call, domain);
      }
      field = TableField.of(domain.spec());
    }
    return field;
  }

  /** The value at each index, for the case that the map has loaded. The array is used again. */
  int[] tabulate() {
    TableField tables = field();
    values = values.length == 0 ? new int[(int) domain.units() + 1] : values;
    if (isBinary) {
      map.tabulate(values, tables);
    } else {
      map.forEachValue((xLog, log) -> values[(int) xLog + 1] = (int) log + 1);
    }
    return values;
  }

  int index(long log) {
    return (int) (isBinary ? field().code(log) : log + 1);
  }

  long log(int index) {
    return isBinary ? field().log(index) : index - 1;
  }

  int add(int x, int y) {
    return isBinary ? x ^ y : (int) field().add(x - 1, y - 1) + 1;
  }

  int subtract(int x, int y) {
    return isBinary ? x ^ y : (int) field().subtract(x - 1, y - 1) + 1;
  }

  /** Returns the largest count, and leaves all of them at 0. */
  static int takeLargest(int[] counts) {
    int largest = 0;
    for (int count : counts) {
      // This branch is seldom taken, which makes it quicker than Math.max.
      if (count > largest) {
        largest = count;
      }
    }
    Arrays.fill(counts, 0);
    return largest;
  }
}
