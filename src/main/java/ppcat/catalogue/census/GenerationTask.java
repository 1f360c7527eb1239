package ppcat.catalogue.census;

import java.util.Optional;
import ppcat.base.work.Work;
import ppcat.base.work.WorkOrder;
import ppcat.field.FieldId;
import ppcat.trinomial.Trinomials;

/**
 * The order to decide one field at one depth.
 *
 * @param method how a census searches; the other depths test every pair or orbit on the circle
 */
public record GenerationTask(
    int p, int n, int s1, int s2, boolean ofPaper, Depth depth, CensusMethod method)
    implements WorkOrder<Slice> {
  public static GenerationTask of(Trinomials trinomials, Depth depth, CensusMethod method) {
    FieldId id = trinomials.id();
    return new GenerationTask(
        id.p(), id.n(), trinomials.s1(), trinomials.s2(), trinomials.ofPaper(), depth, method);
  }

  public FieldId id() {
    return new FieldId(p, n);
  }

  /** Why this process cannot do the work on vectors, if it would gain by them. */
  public Optional<String> whyNoVectors() {
    return depth == Depth.CENSUS && method == CensusMethod.WILLIAMS
        ? WilliamsSearch.whyNoVectors(id())
        : Optional.empty();
  }

  /** How the pairs are decided, for the table field. */
  public String description() {
    return switch (depth) {
      case PAIRS -> "circle test on every pair";
      case ORBITS -> CensusMethod.CIRCLE.description();
      case CENSUS -> method.description();
    };
  }

  @Override
  public Work<Slice> prepare() {
    Trinomials trinomials = new Trinomials(id(), s1, s2, ofPaper);
    return switch (depth) {
      case PAIRS -> new PairWork(trinomials);
      case ORBITS -> new OrbitWork(trinomials);
      case CENSUS -> new CensusWork(trinomials, method.search(trinomials));
    };
  }
}
