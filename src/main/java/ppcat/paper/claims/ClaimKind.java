package ppcat.paper.claims;

/** What a claim asserts. */
public enum ClaimKind {
  IDENTITY("identity"),
  FACTORISATION("factorisation"),
  APPENDIX("appendix polynomial"),
  RESULTANT("resultant"),
  SUBSTITUTION("substitution"),
  REDUCTION("reduction"),
  GCD("gcd"),
  ROOT("root"),
  IRREDUCIBILITY("irreducibility"),
  NO_ROOT("no root for odd n"),
  NON_DIVISIBILITY("non-divisibility"),
  FINITE_CHECK("finite check");

  private final String label;

  ClaimKind(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }
}
