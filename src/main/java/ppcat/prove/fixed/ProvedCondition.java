package ppcat.prove.fixed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ppcat.prove.fixed.curve.Periodic;

/**
 * A set of n: a periodic one, except at finitely many n, where the opposite holds.
 *
 * @param exceptions ascending
 */
public record ProvedCondition(Periodic periodic, List<Integer> exceptions) implements Serializable {
  static ProvedCondition of(Periodic periodic) {
    return new ProvedCondition(periodic, List.of());
  }

  /** The set of these ascending numbers. */
  static ProvedCondition among(List<Integer> numbers) {
    return new ProvedCondition(Periodic.NEVER, numbers);
  }

  ProvedCondition not() {
    return new ProvedCondition(periodic.not(), exceptions);
  }

  ProvedCondition and(ProvedCondition other) {
    Periodic both = periodic.and(other.periodic);
    return new ProvedCondition(
        both,
        Stream.concat(exceptions.stream(), other.exceptions.stream())
            .filter(n -> (holds(n) && other.holds(n)) != both.has(n))
            .distinct()
            .sorted()
            .toList());
  }

  boolean isEmpty() {
    return periodic.isEmpty() && exceptions.isEmpty();
  }

  public boolean holds(int n) {
    return periodic.has(n) != exceptions.contains(n);
  }

  /** The condition in the language, as a person would print it. */
  public String text() {
    List<Integer> removed = exceptions.stream().filter(periodic::has).toList();
    List<Integer> added = exceptions.stream().filter(n -> !periodic.has(n)).toList();
    List<String> all = new ArrayList<>(periodic.isEmpty() ? List.of() : congruences());
    if (!removed.isEmpty()) {
      all.add(list(removed, "n != %s", "n > %s", "n not in {%s}"));
    }
    String usual =
        all.isEmpty() ? Boolean.toString(!periodic.isEmpty()) : String.join(" and ", all);
    if (added.isEmpty()) {
      return usual;
    }
    return (periodic.isEmpty() ? "" : usual + " or ") + list(added);
  }

  /** The condition that n is among these ascending numbers. */
  private static String list(List<Integer> numbers) {
    return list(numbers, "n = %s", "n <= %s", "n in {%s}");
  }

  private static String list(List<Integer> numbers, String one, String firstFew, String any) {
    int last = numbers.get(numbers.size() - 1);
    if (numbers.size() == 1 || last == numbers.size()) {
      return (numbers.size() == 1 ? one : firstFew).formatted(last);
    }
    return any.formatted(joined(numbers));
  }

  /** The residues themselves; or if that is shorter, the classes that are ruled out. */
  private List<String> congruences() {
    int period = periodic.period();
    List<String> ruledOut = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int m = 2; m <= period; m++) {
      List<Integer> residues = new ArrayList<>();
      for (int residue = 0; period % m == 0 && residue < m; residue++) {
        int step = m;
        int[] members = IntStream.iterate(residue, n -> n < period, n -> n + step).toArray();
        if (Arrays.stream(members).noneMatch(periodic::has)
            && !Arrays.stream(members).allMatch(covered::get)) {
          residues.add(residue);
          Arrays.stream(members).forEach(covered::set);
        }
      }
      if (m == 2 && !residues.isEmpty()) {
        ruledOut.add(residues.contains(0) ? "n is odd" : "n is even");
      } else if (!residues.isEmpty()) {
        ruledOut.add("n != %s (mod %s)".formatted(joined(residues), m));
      }
    }
    String listed = "n = %s (mod %s)".formatted(joined(periodic.residues()), period);
    return listed.length() < String.join(" and ", ruledOut).length() ? List.of(listed) : ruledOut;
  }

  private static String joined(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
