package ppcat.prove.free.system;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import ppcat.algebra.multi.Polynomial;

/** The cases that a system was taken through. */
public sealed interface CaseTree {
  default List<CaseTree> parts() {
    return List.of();
  }

  /** Itself and every case under it, each before its parts. */
  default Stream<CaseTree> cases() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(CaseTree::cases));
  }

  /** A leaf in which 1 came out. */
  final class NoPoint implements CaseTree {
    private final BigInteger divisor;

    NoPoint(BigInteger divisor) {
      this.divisor = divisor;
    }

    /** Over the integers, the leaf holds modulo each prime that does not divide this. */
    public BigInteger divisor() {
      return divisor;
    }
  }

  /** The cases h = 0 and h ≠ 0. */
  record Split(Polynomial h, CaseTree zero, CaseTree nonzero) implements CaseTree {
    @Override
    public List<CaseTree> parts() {
      return List.of(zero, nonzero);
    }
  }

  /** Why a caller makes cases of its own. */
  interface Cause {}

  /** Cases that the caller made. Each part is another system. */
  record Fork(Cause cause, List<CaseTree> parts) implements CaseTree {}
}
