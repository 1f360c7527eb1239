package ppcat.io.input;

import org.jspecify.annotations.Nullable;
import ppcat.language.notation.Notation;

/** What a user has said about a list of pairs. A p or an n must agree with the file's columns. */
public record PairOptions(@Nullable Integer p, @Nullable Integer n, Notation notation) {}
