package ppcat.search.suggest;

import ppcat.language.tree.Node;

/** A {@link Proposal} that has been parsed. Atoms that are spelt alike share one tree. */
record Atom(Node tree, double cost) {}
