package ppcat.algebra;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import ppcat.base.Failure;
import ppcat.field.FieldId;

/** Names sets of fields briefly, in the forms that --n and --p take. */
public final class FieldNames {
  /** The characteristic that is meant where none is given. */
  public static final int USUAL_P = 3;

  /** With more primes than this, those that have the same n share an entry. */
  private static final int MOST_PRIMES_APART = 4;

  /** A list of fields with more characters than this is summarised. */
  private static final int LONGEST_LIST = 40;

  private FieldNames() {}

  /** The field that a user asked for. One that is not supported is bad input. */
  public static FieldId asked(int p, int n) {
    try {
      return new FieldId(p, n);
    } catch (IllegalArgumentException unsupported) {
      throw Failure.badInput(String.valueOf(unsupported.getMessage()));
    }
  }

  /** An n that is below 1, or that makes q larger than this, is bad input. */
  public static void checkDegree(int p, int n, long largest) {
    if (n < 1 || largest == FieldId.MAX_Q || (p >= FieldId.P_LIMIT && n > 1)) {
      asked(p, n);
    } else if (new FieldSpec(p, n).size() > largest) {
      throw Failure.badInput(
          "n = %s is too large: q may not pass 2^%s"
              .formatted(n, Long.numberOfTrailingZeros(largest)));
    }
  }

  /**
   * The prime powers in a range of q that a user asked for. One in it that is not supported is bad
   * input, and so is a single number that is no prime power.
   */
  public static List<FieldSpec> askedSizes(int first, int last, long largest) {
    if (last > largest) {
      throw Failure.badInput(
          "q = %s is too large: q may not pass 2^%s"
              .formatted(last, Long.numberOfTrailingZeros(largest)));
    }
    List<FieldSpec> fields = new ArrayList<>();
    for (int p = 2; p < FieldId.P_LIMIT; p++) {
      for (long q = p; q <= last && FieldId.isPrime(p); q *= p) {
        if (q >= first) {
          fields.add(FieldSpec.of(q).orElseThrow());
        }
      }
    }
    for (int size = Math.max(first, FieldId.P_LIMIT); size <= last; size++) {
      int root = (int) Math.sqrt(size);
      // The cube of a prime above the limit is above the largest q.
      if (largest > FieldId.MAX_Q
          && FieldSpec.of(size).filter(each -> each.degree() == 1).isPresent()) {
        fields.add(new FieldSpec(size, 1));
      } else if (FieldId.isPrime(size)
          || (root * root == size && root >= FieldId.P_LIMIT && FieldId.isPrime(root))) {
        throw Failure.badInput(
            "q = %s is not supported, since p must be below %s, except in a prime field of --over; list the larger q, as in --q 2..1000,1024,2048"
                .formatted(size, FieldId.P_LIMIT));
      }
    }
    if (first == last && fields.isEmpty()) {
      throw Failure.badInput("q = " + first + " is not a prime power");
    }
    return fields;
  }

  /** "p = 2, n = 5; p = 3, n = 1..3". It names every one of the fields, and no other. */
  public static String describe(Collection<FieldId> fields) {
    return describeQ(fields.stream().map(id -> new FieldSpec(id.p(), id.n())).toList());
  }

  /** Names some domains, with their sizes unless they are all F_{q²}. */
  public static String describeDomains(List<Domain> fields) {
    List<String> sizes = fields.stream().map(each -> "" + each.spec().size()).distinct().toList();
    String named = (sizes.size() == 1 ? " (size " : " (sizes ") + String.join(", ", sizes) + ")";
    return describeQ(fields.stream().map(Domain::base).toList())
        + (fields.stream().allMatch(Domain::isQuadratic) ? "" : named);
  }

  /** Names some domains in a few words: as a range of q if they fill one, or by number if many. */
  public static String summarise(List<Domain> fields) {
    String listed = describeDomains(fields);
    if (listed.length() <= LONGEST_LIST) {
      return listed;
    }
    TreeSet<Long> sizes = new TreeSet<>(fields.stream().map(Domain::q).toList());
    int leastP = fields.stream().mapToInt(Domain::p).min().orElseThrow();
    String range = "q from " + sizes.first() + " to " + sizes.last();
    boolean isFilled =
        LongStream.rangeClosed(sizes.first(), sizes.last())
            .allMatch(
                q -> sizes.contains(q) || FieldSpec.of(q).filter(f -> f.p() >= leastP).isEmpty());
    boolean isOneForEachQ = sizes.size() == fields.size();
    String byPrime = describeQ(fields.stream().map(Domain::base).toList());
    if (isOneForEachQ && isFilled) {
      return "every " + range + (leastP == 2 ? "" : " with p >= " + leastP);
    }
    return isOneForEachQ && byPrime.length() <= LONGEST_LIST
        ? byPrime
        : fields.size() + " fields, with " + range;
  }

  private static String describeQ(List<FieldSpec> fields) {
    Map<Integer, List<Integer>> byPrime =
        fields.stream()
            .collect(groupingBy(FieldSpec::p, TreeMap::new, mapping(FieldSpec::degree, toList())));
    Map<String, List<Integer>> entries = new LinkedHashMap<>();
    byPrime.forEach(
        (p, degrees) -> {
          String key = byPrime.size() > MOST_PRIMES_APART ? ranges(degrees) : p.toString();
          entries.computeIfAbsent(key, absent -> new ArrayList<>()).add(p);
        });
    return entries.values().stream()
        .map(
            primes ->
                "p = %s, n = %s"
                    .formatted(
                        primes.stream().map(String::valueOf).collect(joining(",")),
                        ranges(byPrime.getOrDefault(primes.get(0), List.of()))))
        .collect(joining("; "));
  }

  /**
   * The p that an n alone asks for in a catalogue of these fields: the usual one, else its first.
   */
  public static int usualP(List<FieldId> catalogued) {
    return catalogued.isEmpty() || catalogued.stream().anyMatch(id -> id.p() == USUAL_P)
        ? USUAL_P
        : catalogued.get(0).p();
  }

  /** Says what is missing. The function turns options into a whole generate command. */
  public static String lacking(List<FieldId> fields, UnaryOperator<String> generate) {
    return "the catalogue lacks "
        + describe(fields)
        + "; add it with `"
        + generate.apply(options(fields))
        + "`";
  }

  /** The options of generate for those of the fields that have the first one's p. */
  private static String options(List<FieldId> fields) {
    int p = fields.get(0).p();
    List<Integer> degrees = fields.stream().filter(id -> id.p() == p).map(FieldId::n).toList();
    return (p == USUAL_P ? "" : "--p " + p + " ") + "--n " + ranges(degrees);
  }

  /** "1..3,5". */
  private static String ranges(Collection<Integer> numbers) {
    TreeSet<Integer> sorted = new TreeSet<>(numbers);
    List<String> parts = new ArrayList<>();
    for (int start : sorted) {
      if (!sorted.contains(start - 1)) {
        int end = start;
        while (sorted.contains(end + 1)) {
          end++;
        }
        parts.add(start == end ? "" + start : start + ".." + end);
      }
    }
    return String.join(",", parts);
  }
}
