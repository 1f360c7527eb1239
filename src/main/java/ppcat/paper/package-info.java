/**
 * Recomputes the proof of Theorem 3.1 of Hou, Tu and Zeng (arXiv:1811.11949), and compares each
 * result with what the paper prints. It checks the computations, not the reasoning between them.
 *
 * <p>To follow the proof, read {@code Preparation}, {@code NormalForm} and the {@code Case} classes
 * beside the paper. They state claims on a {@code ClaimSheet}, in the notation of {@code
 * FormulaParser}. A name such as h1 has a <em>derived</em> value, which comes from f, and a
 * <em>printed</em> one, which comes from data/paper. Nothing is computed until a claim asks for it.
 *
 * <p>This package may use {@code base}, {@code field} and {@code algebra}. Read {@code Proof}
 * first.
 */
package ppcat.paper;
