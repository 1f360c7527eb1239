package ppcat.prove.free.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ppcat.algebra.Factoring;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.NumberTheory;
import ppcat.algebra.PrimeField;
import ppcat.base.Failure;
import ppcat.language.tree.Node.Constant.Kind;
import ppcat.language.tree.NodeText;
import ppcat.prove.free.read.IntegerTests.Field;

/**
 * Sorts the fields of one characteristic, or of all but a few, into classes in which every test of
 * p, n and q has one truth. A few small fields are left over, to be searched.
 */
public final class FieldClasses {
  private static final int HIGHEST_DEGREE_OF_A_CONSTANT = 8;
  private static final int LARGEST_PRIME_SET_APART = 200;
  private static final int MOST_REPRESENTATIVES = 20_000;

  private final IntegerTests tests;
  private final int p;
  private final boolean searchesSmallN;

  /** For p = 0 the classes take every prime but the {@link #specialPrimes}. */
  FieldClasses(IntegerTests tests, int p, boolean searchesSmallN) {
    this.tests = tests;
    this.p = p;
    this.searchesSmallN = searchesSmallN;
  }

  /** The fields up to this q belong to no class. */
  public long lastSmallQ() {
    long last = tests.threshold(Kind.Q);
    // A power of p is periodic mod m only once it is a multiple of the part of m that p divides.
    last = Math.max(last, p == 0 ? 0 : modulus() / modulusPrimeTo(p) - 1);
    return searchesSmallN && tests.threshold(Kind.N) > 0
        ? Math.max(last, (long) Math.pow(p, (double) tests.threshold(Kind.N)))
        : last;
  }

  /** For p = 0, the primes that the classes leave out. */
  public List<Integer> specialPrimes() {
    if (tests.threshold(Kind.P) > LARGEST_PRIME_SET_APART) {
      throw Failure.badInput(
          "--p all compares p only with numbers up to " + LARGEST_PRIME_SET_APART);
    }
    return IntStream.rangeClosed(2, (int) Math.max(modulus(), tests.threshold(Kind.P)))
        .filter(k -> p == 0 && NumberTheory.leastFactor(k) == k)
        .filter(k -> k <= tests.threshold(Kind.P) || modulus() % k == 0)
        .boxed()
        .toList();
  }

  /** For each class, some fields that show all its residues. */
  List<List<Field>> classes() {
    Map<List<String>, List<Field>> classes = new LinkedHashMap<>();
    int count = 0;
    for (int prime : p == 0 ? typicalPrimes() : List.of(p)) {
      long first = 1;
      while (Math.pow(prime, (double) first) <= (double) lastSmallQ()) {
        first++;
      }
      long last = Math.max(first - 1, tests.threshold(Kind.N)) + period(prime);
      for (int n = (int) first; n <= last; n++) {
        if (++count > MOST_REPRESENTATIVES) {
          throw Failure.badInput("the tests of p, n and q make too many classes of fields");
        }
        Field field = new Field(prime, n);
        List<String> truths = tests.truths(field).stream().map(NodeText::of).toList();
        classes.computeIfAbsent(truths, absent -> new ArrayList<>()).add(field);
      }
    }
    return List.copyOf(classes.values());
  }

  /** A class's members, and the next field after each, by size. */
  List<FieldSpec> examples(List<Field> members) {
    return members.stream()
        .flatMap(
            each ->
                each.n() > tests.threshold(Kind.N)
                    ? Stream.of(each, new Field(each.p(), each.n() + (int) period(each.p())))
                    : Stream.of(each))
        .map(each -> new FieldSpec(each.p(), each.n()))
        .sorted(Comparator.comparingLong(FieldSpec::size))
        .toList();
  }

  /**
   * Constants whose q-th powers show a field's residues: for one p, generators of the fields whose
   * degrees make up the period in n; and for any p, the roots of unity that make up the modulus.
   */
  List<FieldConstant> constants(Field field) {
    List<FieldConstant> constants = new ArrayList<>();
    long whole = p == 0 ? modulus() : period(p);
    for (long prime : NumberTheory.primeFactors(whole).distinct().toArray()) {
      int order = (int) prime;
      while (whole % (order * prime) == 0 && order * prime <= HIGHEST_DEGREE_OF_A_CONSTANT + 1) {
        order *= (int) prime;
      }
      if (p > 0 && order <= HIGHEST_DEGREE_OF_A_CONSTANT + 1) {
        constants.add(
            FieldConstant.generator(Factoring.anIrreducible(new PrimeField(p), order), field.n()));
      } else if (p == 0 && order > 2 && order <= HIGHEST_DEGREE_OF_A_CONSTANT + 1) {
        int exponent = field.value(Kind.Q).mod(BigInteger.valueOf(order)).intValue();
        constants.add(FieldConstant.rootOfUnity(order, (int) prime, exponent));
      }
    }
    return constants;
  }

  /**
   * That of p and of q. Where any p is meant, 2 is set apart, and the parity of n shows in the
   * residue of q mod 12.
   */
  private long modulus() {
    long modulus = NumberTheory.lcm(tests.modulus(Kind.Q), tests.modulus(Kind.P));
    return p > 0 ? modulus : NumberTheory.lcm(modulus, tests.modulus(Kind.N) > 1 ? 12 : 2);
  }

  private long modulusPrimeTo(int prime) {
    return NumberTheory.primeTo(BigInteger.valueOf(modulus()), BigInteger.valueOf(prime))
        .longValue();
  }

  private long period(int prime) {
    long modulus = modulusPrimeTo(prime);
    long order = 1;
    for (long power = prime % modulus; power != 1 % modulus; power = power * prime % modulus) {
      order++;
    }
    return NumberTheory.lcm(order, tests.modulus(Kind.N));
  }

  /** A prime of each residue, above every threshold. */
  private List<Integer> typicalPrimes() {
    long modulus = modulus();
    long start = (Math.max(tests.threshold(Kind.P), lastSmallQ()) / modulus + 1) * modulus;
    return LongStream.range(0, modulus)
        .filter(residue -> NumberTheory.gcd(residue, modulus) == 1)
        .map(
            residue ->
                LongStream.iterate(start + residue, k -> k + modulus)
                    .filter(k -> NumberTheory.leastFactor(k) == k)
                    .findFirst()
                    .orElseThrow())
        .mapToObj(Math::toIntExact)
        .toList();
  }
}
