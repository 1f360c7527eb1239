/**
 * Internal: learns a condition from verdicts. It knows no theorem and no family, and whatever it
 * proposes is a text of the language, which is tested as that text.
 */
package ppcat.search.suggest;
