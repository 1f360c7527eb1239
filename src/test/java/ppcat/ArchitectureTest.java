package ppcat;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.LogField;
import ppcat.base.Cancellation;
import ppcat.catalogue.census.CheatingSearch;
import ppcat.catalogue.census.Rows;
import ppcat.field.FieldId;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeKind;
import ppcat.trinomial.Column;
import ppcat.trinomial.PairValues;
import ppcat.trinomial.Theorem;
import ppcat.trinomial.Trinomials;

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
          .that(in("trinomial catalogue.census search prove"))
          .and(
              DescribedPredicate.describe(
                  "build no rows", type -> !ROW_BUILDERS.contains(topLevelName(type))))
          .should()
          .transitivelyDependOnClassesThat(equivalentTo(Theorem.class));

  /** Each package under ppcat, and the others that it may use. */
  private static final Map<String, String> LAYERS =
      Map.ofEntries(
          entry("base", ""),
          entry("field", ""),
          entry("trinomial", "field"),
          entry("algebra", "base field"),
          entry("language", "base field algebra"),
          entry("io", "base field trinomial algebra language"),
          entry("search", "base field algebra language io"),
          entry("prove", "base field algebra language search"),
          entry("paper", "base field algebra"),
          entry("catalogue", "base field trinomial algebra language io search paper"),
          entry("cli", "base field trinomial algebra language io search prove paper catalogue"));

  static Set<String> layers() {
    return new TreeSet<>(LAYERS.keySet());
  }

  @ParameterizedTest
  @MethodSource("layers")
  void packagesDependOneWay(String name) {
    usesOnly(in(name), in(name + " " + LAYERS.get(name)));
  }

  @Test
  void everyClassButMainIsInALayer() {
    classes()
        .that(not(belongToAnyOf(Main.class)))
        .should(be(in(String.join(" ", layers()))))
        .check(MAIN);
  }

  /** The census knows no database, a curve no text, and so on. */
  @ParameterizedTest
  @CsvSource({
    "io.output, base field algebra",
    "prove.fixed.curve, base field algebra",
    "catalogue.census, base field trinomial algebra language",
    "catalogue.generate, base field trinomial algebra catalogue.census catalogue.file",
    "catalogue.audit, base field trinomial algebra paper catalogue.census catalogue.file"
        + " catalogue.scan"
  })
  void somePartsUseLessThanTheirLayerMay(String name, String allowed) {
    usesOnly(in(name), in(name + " " + allowed));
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
    "org.h2.., catalogue.engine catalogue.file catalogue.query",
    "java.sql.., catalogue.engine catalogue.file catalogue.query catalogue.jooq",
    "org.jooq.., catalogue.file catalogue.query catalogue.jooq",
    "cc.redberry.., algebra.multi",
    "org.jline.reader.., cli.shell",
    "org.jline.terminal.., cli.shell",
    "org.jfree.., io.output.plot",
    "java.awt.., io.output.plot"
  })
  void eachLibraryStaysInItsPlaces(String library, String places) {
    noClasses()
        .that(not(in(places)))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(MAIN);
  }

  @Test
  void theLexerKnowsNoScope() {
    noClasses()
        .that(in("language.text"))
        .should()
        .dependOnClassesThat(in("language.parse"))
        .check(MAIN);
  }

  @Test
  void onlyTheEngineTouchesTheInsideOfH2() {
    noClasses()
        .that(not(in("catalogue.engine")))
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
        .that(in("search.suggest"))
        .should()
        .transitivelyDependOnClassesThat(in("trinomial catalogue.census paper search.known"))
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

  /** Beside one another, the slow classes use only the names of a field, a family and a column. */
  @Test
  void theSlowArithmeticSharesNothingWithTheFast() {
    DescribedPredicate<JavaClass> slow =
        in("field catalogue.audit")
            .and(
                DescribedPredicate.describe("slow", type -> topLevelName(type).startsWith("Slow")));
    usesOnly(
        slow, slow.or(belongToAnyOf(FieldId.class, Trinomials.class, Column.class, Rows.class)));
  }

  /**
   * The first evaluator uses the rest of algebra, so a fault there would not show as a difference.
   */
  @Test
  void theSecondEvaluatorKnowsOnlyTheTreeAndTheField() {
    usesOnly(
        in("search.slow"),
        in("search.slow language.tree")
            .or(belongToAnyOf(LogField.class, FieldSpec.class, Domain.class, Cancellation.class)));
  }

  /** A cache would need a field to live in. */
  @Test
  void theSecondEvaluatorRemembersNothing() {
    noFields()
        .that()
        .areDeclaredInClassesThat(in("search.slow"))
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

  /**
   * The classes in or below some packages, which are named without "ppcat." and parted by spaces.
   * Each must exist, so that no rule stops checking when a package moves.
   */
  private static DescribedPredicate<JavaClass> in(String names) {
    List<String> packages = Stream.of(names.split(" ")).map(name -> "ppcat." + name).toList();
    assertThat(packages).allMatch(MAIN::containPackage, "exists");
    return resideInAnyPackage(packages.stream().map(name -> name + "..").toArray(String[]::new));
  }

  private static void usesOnly(
      DescribedPredicate<JavaClass> users, DescribedPredicate<JavaClass> allowed) {
    noClasses()
        .that(users)
        .should()
        .dependOnClassesThat(resideInAPackage("ppcat..").and(not(allowed)))
        .check(MAIN);
  }

  private static String topLevelName(JavaClass type) {
    return type.getEnclosingClass()
        .map(ArchitectureTest::topLevelName)
        .orElse(type.getSimpleName());
  }
}
