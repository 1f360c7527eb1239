package ppcat.search.suggest;

/**
 * One test, as a {@link TestKind} spells it in the language. {@link AtomTester} parses it once,
 * among the user's names, since a paper may have an n or a q of its own.
 *
 * @param cost about how many bits it takes to name it among the tests of its kind
 */
record Proposal(String text, double cost) {}
