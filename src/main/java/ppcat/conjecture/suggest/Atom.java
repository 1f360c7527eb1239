package ppcat.conjecture.suggest;

/**
 * One test, as the language writes it.
 *
 * @param cost about how many bits it takes to name it among the tests of its kind
 */
record Atom(String text, double cost) {}
