package ppcat.prove.free.read;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ppcat.algebra.multi.Polynomial;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;

/**
 * When a {@link CircleMap} of one degree permutes, in the coefficients c_ij of its curve F. Each
 * text says that F has one of the shapes in which φ fixes no component but the diagonal, with the
 * shape's unknowns solved for. docs/methods/free.md derives them.
 *
 * <p>The test is sufficient for every q, and necessary beyond {@link #lastSmallQ}. An even degree
 * needs an even r, and so arises only for p = 2.
 */
public enum Criterion {
  ONE("", "c_00", "c_00 != 0", 0),
  TWO("c_11", "c_10", "c_11 = 0 and c_10 != 0", 0),
  THREE(
      "c_22, c_21",
      "c_20, c_11",
      """
      if c_21 != 0 then c_22 != 0 and c_22^q c_21^2 = c_22 c_21^{2q} \
      and c_22 c_21 (c_11 + 2c_20) = c_21^3 + 2c_22^2 c_21^q and c_21^2 != 4c_22 c_20 \
      and X^2 + X - c_22 c_20/(c_21^2 - 4c_22 c_20) has a root in F_q \
      else if c_22 != 0 then q is odd and c_20 != 0 \
      and 2(-c_22 c_20)^{(q+1)/2} + c_20 (c_11 + 2c_20) = 0 \
      else c_11 != 2c_20 and X^2 + X - c_20/(c_11 - 2c_20) has a root in F_q\
      """,
      9),
  FOUR(
      "c_33, c_32, c_31, c_22",
      "c_30, c_21",
      """
      if c_33 != 0 then c_21 = c_30 and c_31 = c_22 and c_33 c_22^q = c_22^2 \
      and c_33 c_32^q = c_22^q c_32 and c_30 c_22 != 0 and c_30^2 != c_32^{q+1} \
      and (c_30^2 + c_32^{q+1})X^3 + (c_32^{q+1} + c_33^{q+1})X + c_33^{q+1} has no root in F_q \
      or c_33 c_22 = c_32^2 and c_33 c_21 = c_32 c_31 and c_33 c_22^q = c_31^2 \
      and c_33 c_31^q = c_32 c_30 and c_33 c_32^q = c_31 c_30 and c_33^{q+1} = c_30^2 \
      and c_33 X^3 + c_32 X^2 + c_31 X + c_30 has no root in mu \
      else c_22 = 0 and (if c_21 = c_30 then c_32 = 0 and c_31 = 0 and c_30 != 0 \
      else c_32 (c_21 + c_30) = c_31^2 and c_30 (c_21 + c_30) = c_31^{q+1} \
      and Tr_{q/2}(c_30/(c_21 + c_30)) = 0)\
      """,
      78);

  public static final int HIGHEST_DEGREE = values().length;

  private static final Map<List<Integer>, Read> READ = new ConcurrentHashMap<>();

  /** The test in variables of its own, which stand for the c_ij. */
  public record Read(Node test, Variables variables, Decision decision) {}

  /**
   * The test for one map.
   *
   * @param images what each of the test's own variables is for this map
   * @param origins for each test of the map's decision, the one that it was made from
   */
  public record Use(
      CircleMap map,
      Read read,
      List<Polynomial> images,
      Decision decision,
      IdentityHashMap<Decision, Decision> origins) {}

  private final String inThePlane;
  private final String inFq;
  private final String text;
  private final long lastSmallQ;

  Criterion(String inThePlane, String inFq, String text, long lastSmallQ) {
    this.inThePlane = inThePlane;
    this.inFq = inFq;
    this.text = text;
    this.lastSmallQ = lastSmallQ;
  }

  public static Criterion ofDegree(int degree) {
    return values()[degree - 1];
  }

  /**
   * Beyond this q a fixed component, of degree e below that of the map, has a collision: q + 1 −
   * 2(e − 1)²√q exceeds 2e.
   */
  public long lastSmallQ() {
    return lastSmallQ;
  }

  Use use(CircleMap map, Setting setting) {
    Read read = READ.computeIfAbsent(List.of(map.degree(), setting.p), key -> read(setting.p));
    List<Polynomial> images = new ArrayList<>();
    for (Variables.Meaning meaning : read.variables.meanings()) {
      if (meaning.name().startsWith("c_")) {
        Polynomial c =
            map.coefficient(meaning.name().charAt(2) - '0', meaning.name().charAt(3) - '0');
        images.add(meaning.isConjugate() ? setting.conjugate(c) : c);
      }
    }
    IdentityHashMap<Decision, Decision> done = new IdentityHashMap<>();
    Decision decision = substituted(read.decision, images, setting, done);
    IdentityHashMap<Decision, Decision> origins = new IdentityHashMap<>();
    done.forEach((origin, image) -> origins.put(image, origin));
    return new Use(map, read, images, decision, origins);
  }

  /** Nothing is simplified, so that a certificate can make the same decision from Q alone. */
  private static Decision substituted(
      Decision decision,
      List<Polynomial> images,
      Setting setting,
      IdentityHashMap<Decision, Decision> done) {
    if (decision instanceof Decision.End || done.containsKey(decision)) {
      return done.getOrDefault(decision, decision);
    }
    Polynomial zero = setting.variables.zero;
    UnaryOperator<Polynomial> image = g -> g.substitute(images::get);
    if (decision instanceof Decision.SquareRoot root) {
      // A criterion has at most one, whose variables follow the c_ij.
      int first = setting.variables.squareRootOf(image.apply(root.radicand()));
      Stream.of(first, first + 1, first + 2).map(zero::variable).forEach(images::add);
    }
    List<Decision> next =
        decision.next().stream().map(each -> substituted(each, images, setting, done)).toList();
    if (decision instanceof Decision.SquareRoot root) {
      done.put(
          decision,
          new Decision.SquareRoot(
              image.apply(root.w()), image.apply(root.s()), image.apply(root.radicand()), next));
    } else if (decision instanceof Decision.IfRoot test) {
      done.put(
          decision,
          new Decision.IfRoot(test.coefficients().stream().map(image).toList(), test.set(), next));
    } else {
      done.put(decision, new Decision.IfZero(image.apply(((Decision.IfZero) decision).g()), next));
    }
    return Objects.requireNonNull(done.get(decision));
  }

  private Read read(int p) {
    List<String> ranges = new ArrayList<>(List.of(inFq + " in F_q"));
    if (!inThePlane.isEmpty()) {
      ranges.add(0, inThePlane + " in F_{q^2}");
    }
    String polynomial =
        "X + " + (inFq + ", " + inThePlane).replaceFirst(", $", "").replace(",", " +");
    ParsedCases parsed =
        ParsedCases.of(new CaseTexts(polynomial, ranges, List.of(), List.of(), text));
    // The only integer that a text tests is the parity of q, and p = 0 stands for odd primes.
    Setting setting =
        new Setting(p, false, new IntegerTests(p), new IntegerTests.Field(p == 0 ? 3 : p, 1));
    for (Parameter each : parsed.parameters()) {
      setting.variables.addParameter(each.slot(), each.name(), inFq.contains(each.name()));
    }
    Node test = parsed.condition().orElseThrow();
    return new Read(
        test,
        setting.variables,
        new TestReader(setting).read(new Specialiser(p, false, false).apply(test)));
  }
}
