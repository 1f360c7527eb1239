package ppcat.paper.claims;

/**
 * What became of one claim of the paper.
 *
 * @param equation the printed number, such as 6.15 or A8, or a short name if there is none
 * @param proofCase a case of the proof, such as 1.2; an Appendix formula has the case that uses it
 * @param kind what is claimed, such as "resultant" or "irreducibility"
 * @param verdict how the derived result compares with print
 * @param detail a short line on what was computed, and on any difference
 */
public record Outcome(
    String equation, String proofCase, String kind, ClaimVerdict verdict, String detail) {}
