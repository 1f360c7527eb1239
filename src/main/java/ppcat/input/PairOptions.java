package ppcat.input;

import org.jspecify.annotations.Nullable;
import ppcat.element.Notation;

/** What a user has said about a list of pairs. A p or an n must agree with the file's columns. */
public record PairOptions(@Nullable Integer p, @Nullable Integer n, Notation notation) {}
