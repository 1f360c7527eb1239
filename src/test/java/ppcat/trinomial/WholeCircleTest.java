package ppcat.trinomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.field.FieldId;

class WholeCircleTest {
  @ParameterizedTest
  @CsvSource({
    "2,1,2,2",
    "2,3,8,2",
    "2,3,0,1",
    "3,1,3,2",
    "3,2,9,2",
    "3,2,1,1",
    "3,2,0,0",
    "5,1,1,3",
    "11,1,6,2"
  })
  void everyVerdictIsThatOfTheDefinition(int p, int n, int s1, int s2) {
    Trinomials trinomials = new Trinomials(new FieldId(p, n), s1, s2, false);
    WholeCircle circle = new WholeCircle(trinomials);
    Definition definition = new Definition(trinomials);
    for (long aLog = 0; aLog < trinomials.id().units(); aLog++) {
      for (long bLog = 0; bLog < trinomials.id().units(); bLog++) {
        assertThat(circle.permutes(aLog, bLog)).isEqualTo(definition.permutes(aLog, bLog));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3,10", "2,15", "37,3"})
  void inALargeFieldTheVerdictIsThatOfTheSearchForACollision(int p, int n) {
    Trinomials trinomials = Trinomials.paper(new FieldId(p, n));
    Circle circle = new Circle(trinomials);
    WholeCircle whole = new WholeCircle(trinomials);
    Set<Boolean> verdicts = new HashSet<>();
    for (long aLog : new Random(n).longs(12, 0, trinomials.id().units()).toArray()) {
      new Theorem(trinomials.field())
          .solveFirstConditions(
              aLog,
              bLog -> {
                boolean permutes = circle.collision(aLog, bLog).isEmpty();
                assertThat(circle.permutes(aLog, bLog)).isEqualTo(permutes);
                assertThat(whole.permutes(aLog, bLog)).isEqualTo(permutes);
                verdicts.add(permutes);
              });
    }
    assertThat(verdicts).hasSize(2);
  }
}
