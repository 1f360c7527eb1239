/**
 * Internal: learns a condition from verdicts. {@code Learner} finds it, and {@code Investigation}
 * confirms it. Neither knows a theorem or a family, and whatever they propose is a text of the
 * language, which is tested as that text.
 */
package ppcat.search.suggest;
