package ppcat.prove.free;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import ppcat.algebra.FieldSpec;
import ppcat.language.CaseTexts;
import ppcat.prove.free.argue.Argument;
import ppcat.prove.free.argue.Argument.Limits;
import ppcat.prove.free.read.Claim;
import ppcat.prove.free.read.ClaimReader;
import ppcat.prove.free.read.ClaimReader.Read;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.prove.free.read.Decision;
import ppcat.prove.free.read.Decision.End;
import ppcat.search.check.ClaimDirection;

/**
 * Changes a sign or a constant in true conditions, or drops a test. No mutant that check refutes
 * may be proved, and one is as soon as any part of the method is left out.
 */
class MutantsTest {
  private static final Limits LIMITS = new Limits(30_000_000, 200, 1);
  private static final int MUTANTS_OF_EACH = Integer.getInteger("ppcat.seeds", 10);

  /**
   * A claim that is true beyond the bound, and the q for which check is asked about its mutants.
   */
  private record Truth(int p, String polynomial, String condition, int... sizes) {}

  private static final List<Truth> TRUTHS =
      List.of(
          new Truth(
              3,
              "X(1 + aX^{q(q-1)} + bX^{2(q-1)})",
              "(ab)^q = a(N(b) - N(a)) and 1 - N(b/a) is a square in F_q^*",
              3,
              9,
              27),
          new Truth(
              2, "X^4(1 + aX^{q-1} + bX^{2(q-1)})", "a^q*b = a and Tr_{q/2}(b/a^2) = 0", 4, 8, 128),
          new Truth(
              2,
              "X^4(1 + aX^{q-1} + bX^{3(q-1)})",
              "a^q*b = a^2 and X^3 + X + b/a^3 has no root in F_q",
              2,
              4,
              8,
              128),
          new Truth(
              0,
              "aX + X^{2q-1}",
              "q is odd and ((-a)^{(q+1)/2} = -1 or (-a)^{(q+1)/2} = 3)",
              5,
              7,
              11,
              13,
              16,
              17),
          new Truth(0, "aX + X^q", "N(a) != 1 and 1*a != 0", 5, 7, 11, 13, 16, 17),
          new Truth(
              5,
              "X(1 + aX^{q-1} + bX^{2(q-1)})",
              "(a^q*b = a or a^{q+2} + 2*a^q*b = a) and a^2/(a^2 + b) is a square in F_q",
              5,
              25));

  /** A mutant, with the q for which check refutes it. */
  private record Mutant(Claim claim, List<FieldSpec> refuting) {}

  private static final List<Mutant> REFUTED = refutedMutants();

  private enum Omission {
    A_SHAPE,
    A_FAILING_SYSTEM,
    THE_PRIMES_THAT_WERE_DIVIDED_BY,
    THE_SMALL_FIELDS
  }

  @Test
  void noMutantThatCheckRefutesIsProved() {
    assertThat(REFUTED).hasSizeGreaterThan(40).noneMatch(mutant -> isProved(mutant, null));
  }

  @ParameterizedTest
  @EnumSource
  void oneIsProvedWithout(Omission omission) {
    assertThat(REFUTED.stream().anyMatch(mutant -> isProved(mutant, omission))).isTrue();
  }

  /** Whether the algebra claims it for a field that refutes it. No search is let hide that. */
  private static boolean isProved(Mutant mutant, Omission omission) {
    Claim claim = mutant.claim;
    List<Read> reads = new ArrayList<>();
    Argument argument =
        Argument.of(
            claim.p(),
            p -> {
              Read read = ClaimReader.read(claim, p);
              boolean wasDividedBy = p != claim.p() && !reads.get(0).specialPrimes().contains(p);
              if (wasDividedBy && omission == Omission.THE_PRIMES_THAT_WERE_DIVIDED_BY) {
                return new Read(p, List.of(), 0, List.of());
              }
              reads.add(read);
              return new Read(
                  p,
                  read.classes().stream().map(each -> without(omission, each)).toList(),
                  read.lastSmallQ(),
                  read.specialPrimes());
            },
            claim.direction(),
            LIMITS);
    List<FieldSpec> searched =
        omission == Omission.THE_SMALL_FIELDS ? List.of() : Judgement.smallFields(reads);
    return argument.obstacle() == null && !searched.containsAll(mutant.refuting);
  }

  private static ClassOfFields without(Omission omission, ClassOfFields fields) {
    Decision permutes = fields.permutes();
    if (omission == Omission.A_SHAPE) {
      permutes = changed(permutes, each -> each instanceof Decision.SquareRoot ? End.VOID : each);
    } else if (omission == Omission.A_FAILING_SYSTEM) {
      permutes =
          changed(
              permutes,
              each ->
                  each instanceof Decision.IfRoot test
                      ? new Decision.IfRoot(
                          test.coefficients(), test.set(), List.of(test.next().get(0), End.VOID))
                      : each);
    }
    return new ClassOfFields(
        fields.truths(),
        fields.examples(),
        fields.variables(),
        fields.generator(),
        fields.isACase(),
        permutes,
        fields.condition(),
        fields.byCollisions(),
        fields.mayBeUndefined(),
        fields.testsMayBeUndefined(),
        fields.maps(),
        fields.criteria(),
        fields.constants());
  }

  private static Decision changed(Decision decision, UnaryOperator<Decision> change) {
    return change.apply(
        decision instanceof Decision.IfZero test
            ? new Decision.IfZero(
                test.g(), test.next().stream().map(each -> changed(each, change)).toList())
            : decision);
  }

  private static List<Mutant> refutedMutants() {
    List<Mutant> refuted = new ArrayList<>();
    for (Truth truth : TRUTHS) {
      List<String> mutants = mutants(truth.condition);
      Collections.shuffle(mutants, new Random(1));
      List<String> chosen =
          new ArrayList<>(mutants.subList(0, Math.min(MUTANTS_OF_EACH, mutants.size())));
      chosen.addAll(withATestDropped(truth.condition));
      for (String mutant : chosen) {
        List<FieldSpec> refuting =
            IntStream.of(truth.sizes)
                .filter(
                    q ->
                        Claims.CLI
                                .run("check", "--q", "" + q, "--poly", truth.polynomial, mutant)
                                .code()
                            == 1)
                .mapToObj(q -> FieldSpec.of(q).orElseThrow())
                .toList();
        CaseTexts texts = new CaseTexts(truth.polynomial, List.of(), List.of(), List.of(), mutant);
        if (!refuting.isEmpty()) {
          refuted.add(new Mutant(new Claim(texts, truth.p, ClaimDirection.IFF, null), refuting));
        }
      }
    }
    return refuted;
  }

  /**
   * Exponents, subscripts and the parity of q are left alone, so that a mutant stays a condition.
   */
  private static List<String> mutants(String condition) {
    List<String> mutants = new ArrayList<>();
    for (MatchResult part :
        Pattern.compile("[_^]\\{[^}]*}|\\^\\d|( [-+] | !?= |\\d+)")
            .matcher(condition)
            .results()
            .toList()) {
      String found = part.group(1) == null ? "" : part.group(1);
      List<String> others =
          switch (found) {
            case "" -> List.of();
            case " + " -> List.of(" - ", " + a*");
            case " - " -> List.of(" + ", " - 2*");
            case " = " -> List.of(" = -", " != ", " = 1 + ");
            case " != " -> List.of(" = ", " != 1 + ");
            default ->
                List.of(
                    "" + (Integer.parseInt(found) + 1), "" + (Integer.parseInt(found) + 12), "0");
          };
      others.forEach(
          other ->
              mutants.add(
                  condition.substring(0, part.start()) + other + condition.substring(part.end())));
    }
    return mutants;
  }

  private static List<String> withATestDropped(String condition) {
    List<String> mutants = new ArrayList<>(List.of(condition.replaceFirst(" and .*", "")));
    mutants.add(condition.replaceFirst(" or [^=]*= \\w+\\)", ")"));
    return mutants;
  }
}
