package ppcat;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ppcat.catalogue.census.CheatingSearch;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeKind;
import ppcat.trinomial.PairValues;
import ppcat.trinomial.Theorem;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter().importPath(System.getProperty("ppcat.classes", "target/classes"));

  /** The only classes below the jobs that may reach the theorem: they fill its columns of a row. */
  private static final Set<String> ROW_BUILDERS =
      Set.of(
          "Theorem",
          "PairValues",
          "Rows",
          "Tally",
          "Slice",
          "PairWork",
          "OrbitWork",
          "CensusWork",
          "GenerationTask",
          "SliceSample");

  private static final ArchRule DECIDERS_DO_NOT_REACH_THE_THEOREM =
      noClasses()
          .that()
          .resideInAnyPackage("ppcat.trinomial..", "ppcat.catalogue.census..", "ppcat.search..")
          .and(
              DescribedPredicate.describe(
                  "build no rows", type -> !ROW_BUILDERS.contains(topLevelName(type))))
          .should()
          .transitivelyDependOnClassesThat(equivalentTo(Theorem.class));

  @ParameterizedTest
  @CsvSource({
    "base, ''",
    "field, ''",
    "trinomial, field",
    "algebra, base field",
    "language, base field algebra",
    "io, base field trinomial algebra language",
    "search, base field algebra language io",
    "prove, base field algebra language search",
    "paper, base field algebra",
    "catalogue, base field trinomial algebra language io search paper",
    "cli, base field trinomial algebra language io search prove paper catalogue"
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
        .dependOnClassesThat(resideInAPackage("ppcat..").and(resideOutsideOfPackages(packages)))
        .check(MAIN);
  }

  @Test
  void noPackagesFormACycle() {
    slices()
        .matching("ppcat.(**)")
        .should()
        .beFreeOfCycles()
        .check(MAIN.that(resideOutsideOfPackages("..jooq..")));
  }

  @ParameterizedTest
  @CsvSource({
    "org.h2.., catalogue",
    "java.sql.., catalogue",
    "org.jooq.., catalogue",
    "org.jline.reader.., cli.shell",
    "org.jline.terminal.., cli.shell",
    "org.jfree.., io.output.plot",
    "java.awt.., io.output.plot"
  })
  void eachLibraryStaysInOnePlace(String library, String place) {
    noClasses()
        .that()
        .resideOutsideOfPackage("ppcat." + place + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(MAIN);
  }

  @Test
  void ringsStaysWherePolynomialsAreFormal() {
    noClasses()
        .that()
        .resideOutsideOfPackages("ppcat.paper..", "ppcat.algebra.multi", "ppcat.search.suggest")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("cc.redberry..")
        .check(MAIN);
  }

  @Test
  void theLexerKnowsNoScope() {
    noClasses()
        .that()
        .resideInAPackage("ppcat.language.text")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ppcat.language.parse")
        .check(MAIN);
  }

  @Test
  void onlyTheEngineTouchesTheInsideOfH2() {
    noClasses()
        .that()
        .resideOutsideOfPackage("ppcat.catalogue.engine..")
        .should()
        .dependOnClassesThat(
            DescribedPredicate.describe(
                "are internal to H2",
                type -> type.getName().matches("org\\.h2\\.(?!api\\.|Driver$|.*Exception$).*")))
        .check(MAIN);
  }

  @Test
  void theDecidersKnowNothingOfTheTheorem() {
    DECIDERS_DO_NOT_REACH_THE_THEOREM.check(MAIN);
  }

  @Test
  void theLearnerKnowsNoTheoremAndNoFamily() {
    noClasses()
        .that()
        .resideInAPackage("ppcat.search.suggest")
        .should()
        .transitivelyDependOnClassesThat(
            resideInAnyPackage("ppcat.trinomial", "ppcat.catalogue.census..", "ppcat.paper.."))
        .check(MAIN);
  }

  @Test
  void aNewMethodThatReadsTheTheoremThroughAnotherClassIsCaught() {
    JavaClasses cheating =
        new ClassFileImporter()
            .importClasses(CheatingSearch.class, PairValues.class, Theorem.class);
    assertThat(DECIDERS_DO_NOT_REACH_THE_THEOREM.evaluate(cheating).getFailureReport().toString())
        .contains("CheatingSearch");
  }

  @Test
  void theSlowArithmeticSharesNothingWithTheFast() {
    noClasses()
        .that()
        .resideInAnyPackage("ppcat.field", "ppcat.catalogue.audit")
        .and()
        .haveSimpleNameStartingWith("Slow")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "ppcat\\.\\w+\\.(\\w*(?<!Slow)Field|Subfield|Codes|Circle|Theorem|Discriminant.*|Orbits|Scaling)")
        .check(MAIN);
  }

  @Test
  void theSecondEvaluatorKnowsOnlyTheTreeAndTheField() {
    noClasses()
        .that()
        .resideInAPackage("ppcat.search.slow")
        .should()
        .dependOnClassesThat(
            resideInAPackage("ppcat..")
                .and(
                    resideOutsideOfPackages(
                        "ppcat.search.slow", "ppcat.language.tree", "ppcat.algebra", "ppcat.base")))
        .check(MAIN);
  }

  /** A cache would need a field to live in. */
  @Test
  void theSecondEvaluatorRemembersNothing() {
    noFields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage("ppcat.search.slow")
        .should()
        .haveRawType(assignableTo(Map.class).or(assignableTo(Collection.class)))
        .check(MAIN);
  }

  @Test
  void everyKindOfNodeHasItsConstant() {
    assertThat(Node.class.getPermittedSubclasses()).hasSameSizeAs(NodeKind.values());
  }

  @Test
  void noTwoTopLevelClassesShareAName() {
    assertThat(
            MAIN.stream()
                .filter(type -> type.isTopLevelClass() && !type.getPackageName().contains(".jooq"))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  private static String topLevelName(JavaClass type) {
    return type.getEnclosingClass()
        .map(ArchitectureTest::topLevelName)
        .orElse(type.getSimpleName());
  }
}
