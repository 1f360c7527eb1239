package ppcat.search.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;

/** The matches that a rule is to keep and the other cases that it is to lose, in each field. */
record Focus(List<Part> parts) {
  /** Some cases of one field, in a seeded order, so that the first few are a sample. */
  record Side(List<long[]> cases, double weight) {
    List<long[]> sample(int most) {
      return cases.subList(0, Math.min(most, cases.size()));
    }

    private double weightPassing(int most, Predicate<long[]> test) {
      List<long[]> sample = sample(most);
      return weight * (double) sample.stream().filter(test).count() / sample.size();
    }
  }

  record Part(Examples examples, Side wanted, Side unwanted) {}

  static final int MOST_KEPT = 400;

  static Focus of(List<Examples> fields, List<BitSet> wanted, List<BitSet> unwanted) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      parts.add(
          new Part(
              fields.get(i),
              side(fields.get(i), wanted.get(i)),
              side(fields.get(i), unwanted.get(i))));
    }
    return new Focus(parts);
  }

  double wanted() {
    return parts.stream().mapToDouble(part -> part.wanted.weight).sum();
  }

  double unwanted() {
    return parts.stream().mapToDouble(part -> part.unwanted.weight).sum();
  }

  /** The weight of one side that passes a test, judged by so many cases of each field. */
  double weightPassing(
      Function<Part, Side> side, int most, Function<Examples, Predicate<long[]>> test) {
    return parts.stream()
        .filter(part -> !side.apply(part).cases.isEmpty())
        .mapToDouble(part -> side.apply(part).weightPassing(most, test.apply(part.examples)))
        .sum();
  }

  /**
   * Quinlan's gain, from FOIL: the bits that a test saves in pointing out the matches that it
   * keeps. The first two numbers are the weights before the test.
   */
  static double gain(double wanted, double unwanted, double wantedKept, double unwantedKept) {
    if (wantedKept <= 0) {
      return 0;
    }
    double before = wanted / (wanted + unwanted);
    return wantedKept * Math.log(wantedKept / (wantedKept + unwantedKept) / before) / Math.log(2);
  }

  private static Side side(Examples field, BitSet chosen) {
    int[] rows = chosen.stream().toArray();
    double weight = Arrays.stream(rows).mapToDouble(row -> field.weights()[row]).sum();
    SplittableRandom random = new SplittableRandom(rows.length);
    List<long[]> cases = new ArrayList<>();
    for (int i = 0; i < Math.min(rows.length, MOST_KEPT); i++) {
      int other = random.nextInt(i, rows.length);
      cases.add(field.cases().get(rows[other]));
      rows[other] = rows[i];
    }
    return new Side(cases, weight);
  }
}
