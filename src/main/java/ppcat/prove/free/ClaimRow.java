package ppcat.prove.free;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.language.ParsedCases;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;
import ppcat.prove.fixed.ProofRow;
import ppcat.prove.free.argue.Argument;
import ppcat.prove.free.read.CircleMap;
import ppcat.prove.free.read.Claim;
import ppcat.prove.free.read.Specialiser;

/**
 * One claim with its verdict, as a row gives it.
 *
 * @param p 0 for every prime
 * @param cells those of the parameters: a Long for an integer, and the text of an element
 * @param condition null if it was to be found, and was not
 * @param exceptions the q for which the claim fails, if it is proved for all others
 * @param degree the formal degree of the circle's map, if there is one
 * @param certificate its part of a script for Singular, if that was wanted and there is a theorem
 * @param largeFields the q above the bound for which search agreed with a theorem
 */
public record ClaimRow(
    int p,
    List<Serializable> cells,
    String polynomial,
    String claim,
    @Nullable String condition,
    Judgement.Verdict verdict,
    List<Long> exceptions,
    @Nullable Integer degree,
    String certificate,
    List<Long> largeFields)
    implements Serializable {
  static ClaimRow of(ClaimRows.Row row, Judgement judgement, boolean withCertificate) {
    Claim claim = judgement.claim();
    ParsedCases parsed = ParsedCases.of(claim.texts());
    Specialiser writer = new Specialiser(claim.p(), claim.texts().context().isOverFq(), true);
    ProofRow answer = claim.answer();
    Argument argument = judgement.argument();
    Integer degree =
        answer != null
            ? Integer.valueOf(answer.degree())
            : argument == null
                ? null
                : argument.primes().stream()
                    .flatMap(each -> each.read().classes().stream())
                    .flatMap(fields -> fields.maps().stream())
                    .map(CircleMap::degree)
                    .max(Integer::compare)
                    .orElse(null);
    String certificate = "";
    if (withCertificate && judgement.hasTheorem() && argument != null) {
      certificate = answer == null ? FreeCertificate.of(judgement, argument) : answer.certificate();
    }
    return new ClaimRow(
        claim.p(),
        row.cells(),
        answer == null ? text(writer.apply(parsed.polynomial())) : answer.polynomial(),
        claim.direction().toString(),
        judgement.wasFound()
            ? claim.texts().condition()
            : text(writer.apply(parsed.condition().orElseThrow())),
        judgement.verdict(),
        judgement.exceptions(),
        degree,
        certificate,
        judgement.hasTheorem()
            ? judgement.large().stream().map(score -> score.domain().q()).toList()
            : List.of());
  }

  private static String text(Node node) {
    return NodeText.of(node, TextStyle.PLAIN);
  }
}
