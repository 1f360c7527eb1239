package ppcat.trinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.field.Field;
import ppcat.field.FieldId;

class OrbitsTest {
  @ParameterizedTest
  @CsvSource({"2,1", "2,2", "2,3", "3,1", "3,2", "5,1", "7,1"})
  void everyFamilysOrbitsAreThoseOfPlainEnumeration(int p, int n) {
    FieldId id = new FieldId(p, n);
    for (int s = 0; s < (id.q() + 1) * (id.q() + 1); s++) {
      Trinomials trinomials = new Trinomials(id, s / (id.q() + 1), s % (id.q() + 1), false);
      Orbits orbits = new Orbits(trinomials);
      List<Orbit> listed = new ArrayList<>();
      for (long aLog = 0; aLog < orbits.scaling().aLimit(); aLog++) {
        orbits.forEach(aLog, 0, Long.MAX_VALUE, (a, b, size) -> listed.add(new Orbit(a, b, size)));
      }
      assertThat(listed).as("%s", trinomials).isEqualTo(flood(trinomials, orbits));
    }
  }

  /** Floods each orbit from its least pair, and checks on the way that its pairs find it. */
  private static List<Orbit> flood(Trinomials trinomials, Orbits orbits) {
    Field field = trinomials.field();
    int units = (int) field.units();
    long omega = (field.q() - 1) % units;
    boolean[] seen = new boolean[units * units];
    List<Orbit> found = new ArrayList<>();
    for (int first = 0; first < seen.length; first++) {
      List<Integer> members = new ArrayList<>();
      for (Deque<Integer> open = new ArrayDeque<>(List.of(first)); !open.isEmpty(); ) {
        int pair = open.pop();
        if (!seen[pair]) {
          seen[pair] = true;
          members.add(pair);
          long a = field.multiply(pair / units, field.power(omega, trinomials.s1()));
          long b = field.multiply(pair % units, field.power(omega, trinomials.s2()));
          open.push((int) (a * units + b));
          open.push((int) (field.frobenius(pair / units) * units + field.frobenius(pair % units)));
        }
      }
      if (!members.isEmpty()) {
        Orbit orbit = new Orbit(first / units, first % units, members.size());
        found.add(orbit);
        members.forEach(pair -> assertEquals(orbit, orbits.of(pair / units, pair % units)));
      }
    }
    return found;
  }
}
