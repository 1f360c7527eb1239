package ppcat.trinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.field.SlowField;

class DecidersTest {
  private static final Map<FieldId, SlowField> SLOW = new HashMap<>();

  record Case(Trinomials trinomials, long aLog, long bLog) {}

  @Provide
  Arbitrary<Case> cases() {
    int[][] fields = {
      {2, 1}, {2, 4}, {2, 6}, {3, 1}, {3, 2}, {3, 3}, {3, 4}, {5, 2}, {7, 1}, {31, 1}
    };
    return Arbitraries.randomValue(
        random -> {
          int[] field = fields[random.nextInt(fields.length)];
          FieldId id = new FieldId(field[0], field[1]);
          long aLog = random.nextLong(id.units());
          long[] bLog = {random.nextLong(id.units())};
          if (random.nextBoolean()) {
            return new Case(
                new Trinomials(id, random.nextInt(id.q() + 1), random.nextInt(id.q() + 1), false),
                aLog,
                bLog[0]);
          }
          // Random pairs hardly ever permute, and these often do.
          new Theorem(Field.of(id)).solveFirstConditions(aLog, solution -> bLog[0] = solution);
          return new Case(Trinomials.paper(id), aLog, bLog[0]);
        });
  }

  @Property(seed = "11", tries = 2000)
  void theCircleAgreesWithTheDefinition(@ForAll("cases") Case c) {
    assertEquals(
        new Definition(c.trinomials()).permutes(c.aLog(), c.bLog()),
        new Circle(c.trinomials()).permutes(c.aLog(), c.bLog()));
  }

  @Property(seed = "12", tries = 500)
  void aCollisionIsRealOnTheSlowField(@ForAll("cases") Case c) {
    Circle circle = new Circle(c.trinomials());
    Optional<Circle.Collision> collision = circle.collision(c.aLog(), c.bLog());
    assertEquals(circle.permutes(c.aLog(), c.bLog()), collision.isEmpty());
    if (collision.isPresent()) {
      assertNotEquals(collision.get().x1Log(), collision.get().x2Log());
      SlowField slow = SLOW.computeIfAbsent(c.trinomials().id(), SlowField::new);
      assertEquals(f(slow, c, collision.get().x1Log()), f(slow, c, collision.get().x2Log()));
    }
  }

  private static long f(SlowField slow, Case c, long xLog) {
    Field field = c.trinomials().field();
    long x = field.code(xLog);
    long first =
        slow.multiply(
            field.code(c.aLog()), slow.power(x, (long) c.trinomials().s1() * (field.q() - 1)));
    long second =
        slow.multiply(
            field.code(c.bLog()), slow.power(x, (long) c.trinomials().s2() * (field.q() - 1)));
    return slow.multiply(x, slow.add(1, slow.add(first, second)));
  }

  @ParameterizedTest
  @CsvSource({"2,1", "2,2", "3,1", "5,1"})
  void theyAgreeOnEveryPairOfEveryFamilyEvenWhereExponentsCoincideOrVanish(int p, int n) {
    FieldId id = new FieldId(p, n);
    for (int s = 0; s < (id.q() + 1) * (id.q() + 1); s++) {
      Trinomials trinomials = new Trinomials(id, s / (id.q() + 1), s % (id.q() + 1), false);
      Circle circle = new Circle(trinomials);
      Definition definition = new Definition(trinomials);
      for (long a = 0; a < id.units(); a++) {
        for (long b = 0; b < id.units(); b++) {
          assertEquals(
              definition.permutes(a, b), circle.permutes(a, b), trinomials + " at " + a + ", " + b);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2,1", "2,4", "3,1", "3,3", "5,1", "5,2", "7,1", "11,1"})
  void solvingTheFirstConditionsFindsWhatTryingEveryPairFinds(int p, int n) {
    Field field = Field.of(p, n);
    Theorem theorem = new Theorem(field);
    for (long a = 0; a < field.units(); a++) {
      TreeSet<Long> tried = new TreeSet<>();
      for (long b = 0; b < field.units(); b++) {
        if (theorem.cond1(a, b) || theorem.altCond1(a, b)) {
          tried.add(b);
        }
      }
      TreeSet<Long> solved = new TreeSet<>();
      theorem.solveFirstConditions(a, solved::add);
      assertThat(solved).isEqualTo(tried);
    }
  }
}
