package ppcat.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.trinomial.Circle;
import ppcat.trinomial.Definition;
import ppcat.trinomial.Discriminant;
import ppcat.trinomial.DiscriminantCounts;
import ppcat.trinomial.Orbits;
import ppcat.trinomial.PairValues;
import ppcat.trinomial.Scaling;
import ppcat.trinomial.Theorem;
import ppcat.trinomial.Trinomials;

/** The supported classes refuse a number that is out of range, rather than compute with it. */
class ArgumentsTest {
  private static final Field FIELD = Field.of(3, 2);
  private static final Trinomials PAPER = Trinomials.paper(FIELD.id());

  static Stream<Object> instances() {
    return Stream.of(
        FIELD,
        FIELD.subfield(),
        new SlowField(FIELD.id()),
        new Circle(PAPER),
        new Definition(PAPER),
        new Discriminant(FIELD),
        new DiscriminantCounts(FIELD),
        new Orbits(PAPER),
        new PairValues(PAPER),
        new Scaling(PAPER),
        new Theorem(FIELD));
  }

  @ParameterizedTest
  @MethodSource("instances")
  void everyMethodOnNumbersChecksEachOfThem(Object instance) {
    int tried = 0;
    for (Method method : instance.getClass().getDeclaredMethods()) {
      Class<?>[] types = method.getParameterTypes();
      if (!Modifier.isPublic(method.getModifiers())
          || method.getName().equals("constant")
          || !Stream.of(types).allMatch(Class::isPrimitive)) {
        continue;
      }
      // An exponent can be any integer.
      for (int bad = 0; bad < (method.getName().equals("power") ? 1 : types.length); bad++) {
        for (long value : new long[] {-2, types[bad] == int.class ? 1000 : 1L << 50}) {
          Object[] arguments = new Object[types.length];
          for (int i = 0; i < types.length; i++) {
            long number = i == bad ? value : 1;
            arguments[i] = types[i] == int.class ? (Object) (int) number : (Object) number;
          }
          assertThatThrownBy(
                  () -> method.invoke(instance, arguments),
                  "%s%s",
                  method.getName(),
                  Arrays.toString(arguments))
              .hasCauseInstanceOf(IllegalArgumentException.class);
          tried++;
        }
      }
    }
    assertThat(tried).isPositive();
  }
}
