package ppcat.conjecture.suggest;

import ppcat.expression.tree.Node;

/** A {@link Proposal} that has been parsed. Those that are spelt alike share one tree. */
record Atom(Node tree, double cost) {}
