/**
 * Internal: the second evaluator. It walks a parsed tree at one X, and takes each measure from its
 * definition. It has no lowering, cosets, symmetry or cache, and shares with the first evaluator
 * only the tree and the field's arithmetic, so that a fault in either shows as a disagreement.
 */
package ppcat.search.slow;
