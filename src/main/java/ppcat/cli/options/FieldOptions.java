package ppcat.cli.options;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.algebra.FieldNames;
import ppcat.algebra.FieldSpec;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.scan.StoredField;
import ppcat.field.FieldId;
import ppcat.search.fields.AskedQ;
import ppcat.search.run.CommandText;

/** The options that choose fields: --n and --p, or --q. */
public final class FieldOptions {
  private static final Pattern PART =
      Pattern.compile("\\s*(-?\\d{1,9})\\s*(?:\\.\\.\\s*(-?\\d{1,9})\\s*)?");

  @Option(names = "--n", paramLabel = "N", description = "The n of q = p^n: 3, 1..4 or 2,5.")
  @Nullable String n;

  @Option(
      names = "--p",
      paramLabel = "P",
      description = "The characteristic, in the same forms. A range takes the primes in it.")
  @Nullable String p;

  @Option(
      names = "--q",
      paramLabel = "Q",
      description = "In place of --p and --n: 8,9,25, or 3..64 for the prime powers in it.")
  @Nullable String q;

  /** As if only --q had been given. */
  public static FieldOptions ofQ(String sizes) {
    FieldOptions options = new FieldOptions();
    options.q = sizes;
    return options;
  }

  /** The primes of a --p that stands alone, which may not have been given. */
  public static List<Integer> primes(@Nullable String text) {
    FieldOptions options = new FieldOptions();
    options.p = text;
    return List.copyOf(options.primes(FieldNames.USUAL_P, false));
  }

  public CommandText addTo(CommandText command) {
    return command.with("--p", p).with("--n", n).with("--q", q);
  }

  public boolean isGiven() {
    return n != null || p != null || q != null;
  }

  /** The field of a command that takes exactly one. The example shows how to give it. */
  public FieldId one(String command, String example) {
    List<FieldId> fields = n == null && q == null ? List.of() : all("");
    if (fields.size() != 1) {
      throw notOne(command, example);
    }
    return fields.get(0);
  }

  static Failure notOne(String command, String example) {
    return Failure.badInput(command + " needs one field, as in: " + command + " " + example);
  }

  /** The fields of --q by size, or every combination of --p and --n, where p is 3 unless given. */
  public List<FieldId> all(String usualN) {
    return ids(asked(() -> usualN).values(FieldNames.USUAL_P, FieldId.MAX_Q));
  }

  /** The values of q that the options ask for, which outside the catalogue may be larger. */
  AskedQ asked(Supplier<String> usualN) {
    return new AskedQ(
        n != null || q != null,
        p != null || q != null,
        usualP -> List.copyOf(primes(usualP, true)),
        (usualP, largest) -> {
          if (q != null) {
            return sizes(q, largest);
          }
          List<FieldSpec> fields = new ArrayList<>();
          for (int prime : primes(usualP, largest > FieldId.MAX_Q)) {
            for (int degree : degrees(n == null ? usualN.get() : n, prime, largest)) {
              fields.add(new FieldSpec(prime, degree));
            }
          }
          return fields;
        });
  }

  /** The catalogued fields that match. Asking for one that is not there is an error. */
  public List<StoredField> in(Catalogue catalogue) {
    List<FieldId> have = catalogue.fields().stream().map(StoredField::id).toList();
    if (q != null) {
      List<FieldId> asked = bySize(q);
      requireNone(asked.stream().filter(id -> !have.contains(id)).toList(), catalogue);
      return catalogue.fields().stream().filter(field -> asked.contains(field.id())).toList();
    }
    int usualP = FieldNames.usualP(have);
    NavigableSet<Integer> primes = primes(usualP, false);
    NavigableSet<Integer> degrees =
        degrees(
            n == null ? "1" : n,
            p == null && !have.isEmpty() ? have.get(0).p() : primes.first(),
            FieldId.MAX_Q);
    List<FieldId> missing = new ArrayList<>();
    for (int prime : primes) {
      for (int degree : degrees) {
        if (have.stream()
            .noneMatch(id -> (p == null || id.p() == prime) && (n == null || id.n() == degree))) {
          missing.add(FieldNames.asked(prime, degree));
        }
      }
    }
    requireNone(missing, catalogue);
    return catalogue.fields().stream()
        .filter(field -> p == null || primes.contains(field.id().p()))
        .filter(field -> n == null || degrees.contains(field.id().n()))
        .toList();
  }

  /** The one p given, or null. */
  public @Nullable Integer onlyP() {
    if (q != null) {
      return onlyBySize(q).p();
    }
    return p == null ? null : FieldNames.asked(only("--p", p), 1).p();
  }

  /** The one n given, or null. Its limit depends on p, which a file may supply. */
  public @Nullable Integer onlyN() {
    if (q != null) {
      return onlyBySize(q).n();
    }
    return n == null ? null : only("--n", n);
  }

  private static void requireNone(List<FieldId> missing, Catalogue catalogue) {
    if (!missing.isEmpty()) {
      throw Failure.badInput(FieldNames.lacking(missing, catalogue.path()::generateCommand));
    }
  }

  private FieldId onlyBySize(String sizes) {
    only("--q", sizes);
    return bySize(sizes).get(0);
  }

  private List<FieldId> bySize(String sizes) {
    return ids(sizes(sizes, FieldId.MAX_Q));
  }

  private static List<FieldId> ids(List<FieldSpec> sizes) {
    return sizes.stream().map(each -> FieldNames.asked(each.p(), each.degree())).toList();
  }

  private List<FieldSpec> sizes(String sizes, long largest) {
    if (n != null || p != null) {
      throw Failure.badInput("--q takes the place of --p and --n; give one or the other");
    }
    NavigableSet<FieldSpec> fields = new TreeSet<>(Comparator.comparingLong(FieldSpec::size));
    for (int[] range : ranges("--q", sizes)) {
      fields.addAll(FieldNames.askedSizes(range[0], range[1], largest));
    }
    if (fields.isEmpty()) {
      throw Failure.badInput("--q " + sizes + " has no prime power in it");
    }
    return List.copyOf(fields);
  }

  private static int only(String option, String text) {
    List<int[]> ranges = ranges(option, text);
    if (ranges.size() > 1 || ranges.get(0)[0] != ranges.get(0)[1]) {
      throw Failure.badInput("this command takes one value for " + option);
    }
    return ranges.get(0)[0];
  }

  /** Only --over can name a prime field, whose p may be larger. */
  private NavigableSet<Integer> primes(int usualP, boolean withOver) {
    long limit = withOver ? FieldSpec.LARGEST_OF_ODD_DEGREE : FieldId.P_LIMIT;
    NavigableSet<Integer> primes = new TreeSet<>();
    for (int[] range : ranges("--p", p == null ? "" + usualP : p)) {
      if (range[1] > limit) {
        throw Failure.badInput(
            "p = "
                + range[1]
                + " is too large: p must be below "
                + limit
                + (withOver ? "" : "; search and check take more with --over F_p"));
      }
      for (int value = Math.max(range[0], Math.min(2, range[1])); value <= range[1]; value++) {
        if (FieldId.isPrime(value)) {
          primes.add(value);
        } else if (range[0] == range[1]) {
          throw Failure.badInput("p = " + value + " is not a prime");
        }
      }
    }
    if (primes.isEmpty()) {
      throw Failure.badInput("--p " + p + " has no prime in it");
    }
    return primes;
  }

  private static NavigableSet<Integer> degrees(String text, int prime, long largest) {
    NavigableSet<Integer> degrees = new TreeSet<>();
    for (int[] range : ranges("--n", text)) {
      for (int end : range) {
        FieldNames.checkDegree(prime, end, largest);
      }
      IntStream.rangeClosed(range[0], range[1]).forEach(degrees::add);
    }
    return degrees;
  }

  private static List<int[]> ranges(String option, String text) {
    List<int[]> ranges = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      Matcher matcher = PART.matcher(part);
      if (!matcher.matches()) {
        throw Failure.badInput(
            option + " takes forms like 3, 2..5 or 2,5, not '" + Texts.excerpt(text) + "'");
      }
      int first = Integer.parseInt(matcher.group(1));
      int last = matcher.group(2) == null ? first : Integer.parseInt(matcher.group(2));
      if (last < first) {
        throw Failure.badInput(
            option + " " + part.strip() + " runs backwards; write " + last + ".." + first);
      }
      ranges.add(new int[] {first, last});
    }
    return ranges;
  }
}
