package ppcat.algebra.multi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProposedFactorsTest {
  @Test
  void aSumOfSquaresSplitsMod5AndNotOverTheIntegers() {
    Map<List<Integer>, Integer> form = Map.of(List.of(2, 0), 1, List.of(0, 2), 1);
    assertThat(ProposedFactors.of(form, 0)).containsExactly(form);
    assertThat(ProposedFactors.of(form, 5))
        .containsExactlyInAnyOrder(
            Map.of(List.of(1, 0), 1, List.of(0, 1), 2), Map.of(List.of(1, 0), 1, List.of(0, 1), 3));
  }

  /** Rings 2.5.8 throws a NullPointerException on a − bc + 4acd + 3bc³d², which is irreducible. */
  @Test
  void aPolynomialOnWhichRingsFailsComesBackWhole() {
    Map<List<Integer>, Integer> terms =
        Map.of(
            List.of(1, 0, 0, 0),
            1,
            List.of(0, 1, 1, 0),
            -1,
            List.of(1, 0, 1, 1),
            4,
            List.of(0, 1, 3, 2),
            3);
    assertThat(ProposedFactors.of(terms, 0)).containsExactly(terms);
  }
}
