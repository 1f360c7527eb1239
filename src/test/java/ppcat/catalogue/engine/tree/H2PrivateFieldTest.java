package ppcat.catalogue.engine.tree;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class H2PrivateFieldTest {
  @ParameterizedTest
  @EnumSource
  void thisVersionOfH2HasTheField(H2PrivateField field) {
    assertThat(field.field().getDeclaringClass().getName()).startsWith("org.h2.");
  }
}
