package ppcat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

  @ParameterizedTest
  @CsvSource({
    "support, ''",
    "field, ''",
    "trinomial, field",
    "expression, field support",
    "proof, field support",
    "output, field support",
    "input, field trinomial expression support",
    "census, field trinomial expression support",
    "catalogue, field trinomial expression census support",
    "generate, field trinomial census catalogue support",
    "audit, field trinomial census catalogue proof support",
    "conjecture, field trinomial expression census catalogue support",
    "commands, field trinomial expression proof output input census catalogue generate audit"
        + " conjecture support",
    "shell, field expression output input census catalogue commands support"
  })
  void packagesDependOneWay(String name, String allowed) {
    String[] packages =
        Stream.of((name + " " + allowed).strip().split(" "))
            .map(each -> "ppcat." + each + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("ppcat." + name + "..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("ppcat..")
                .and(JavaClass.Predicates.resideOutsideOfPackages(packages)))
        .check(MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "org.h2, catalogue",
    "java.sql, catalogue",
    "org.jooq, catalogue",
    "org.jline, shell",
    "cc.redberry, proof",
    "org.jfree, output.plot",
    "java.awt, output.plot"
  })
  void eachLibraryStaysInOnePlace(String library, String place) {
    noClasses()
        .that()
        .resideOutsideOfPackage("ppcat." + place + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(MAIN);
  }

  @Test
  void onlyTheEngineTouchesTheInsideOfH2() {
    noClasses()
        .that()
        .resideOutsideOfPackage("ppcat.catalogue.engine")
        .should()
        .dependOnClassesThat(
            DescribedPredicate.describe(
                "are internal to H2",
                type -> type.getName().matches("org\\.h2\\.(?!api\\.|Driver$|.*Exception$).*")))
        .check(MAIN);
  }

  @Test
  void theDecidersKnowNothingOfTheTheorem() {
    noClasses()
        .that()
        .haveNameMatching(
            ".*\\.(Circle|Definition|Orbits|Scaling|Sieve|SieveLines|\\w*Kernel|CircleCensus|SieveCensus)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Theorem")
        .check(MAIN);
  }

  @Test
  void theSlowArithmeticSharesNothingWithTheFast() {
    noClasses()
        .that()
        .haveSimpleNameStartingWith("Slow")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "ppcat\\.\\w+\\.(Field|Subfield|Codes|Circle|Theorem|Discriminant.*|Orbits|Scaling)")
        .check(MAIN);
  }

  @Test
  void thePartsOfTheCatalogueHaveNoCycle() {
    slices().matching("ppcat.catalogue.(*)..").should().beFreeOfCycles().check(MAIN);
  }
}
