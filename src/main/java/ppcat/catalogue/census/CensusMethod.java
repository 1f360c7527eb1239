package ppcat.catalogue.census;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ppcat.trinomial.Circle;
import ppcat.trinomial.Scaling;
import ppcat.trinomial.Trinomials;

/**
 * The ways to search a field for a census, fastest first. Catalogues record a method by its
 * description and read its promise back from that, so a released description must never change, nor
 * come to promise more.
 */
public enum CensusMethod {
  WILLIAMS(
      "Williams sieve on every orbit, then the circle test on each survivor",
      Promise.WILLIAMS_SURVIVORS),
  COVER(
      "covering sieve on every orbit, then the circle test on each survivor", Promise.PERMUTATIONS),
  CIRCLE("circle test on one pair of each orbit", Promise.PERMUTATIONS);

  private final String description;
  private final Promise promise;

  CensusMethod(String description, Promise promise) {
    this.description = description;
    this.promise = promise;
  }

  public static CensusMethod fastestFor(Trinomials trinomials) {
    return Stream.of(values())
        .filter(method -> method.serves(trinomials) && (method != COVER || coverPays(trinomials)))
        .findFirst()
        .orElseThrow();
  }

  public static Optional<CensusMethod> recordedAs(String description) {
    return Stream.of(values()).filter(method -> method.description.equals(description)).findAny();
  }

  public boolean serves(Trinomials trinomials) {
    return switch (this) {
      case WILLIAMS -> trinomials.hasDiscriminant();
      case COVER -> trinomials.id().q() <= CoverSearch.LARGEST_Q;
      case CIRCLE -> true;
    };
  }

  public Promise promise() {
    return promise;
  }

  public String description() {
    return description;
  }

  /** The method at work on one field, which it must serve. */
  public OrbitSearch search(Trinomials trinomials) {
    return switch (this) {
      case WILLIAMS -> new WilliamsSearch(trinomials);
      case COVER -> new CoverSearch(trinomials);
      case CIRCLE -> new CircleSearch(trinomials);
    };
  }

  /**
   * The sieve goes through every b, and the circle test through one of each orbit, at about √q
   * steps each. Where many pairs permute, as for aX + bX^q, there is little to strike.
   */
  private static boolean coverPays(Trinomials trinomials) {
    long units = trinomials.id().units();
    if ((double) new Scaling(trinomials).bLimit() * Math.sqrt(trinomials.id().q())
        < 4.0 * (double) units) {
      return false;
    }
    Circle circle = new Circle(trinomials);
    SplittableRandom random = new SplittableRandom(units);
    return IntStream.range(0, 128)
            .filter(i -> circle.permutes(random.nextLong(units), random.nextLong(units)))
            .count()
        < 6;
  }
}
