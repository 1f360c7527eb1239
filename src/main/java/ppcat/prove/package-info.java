/**
 * Internal: theorems that hold for every n. {@code fixed} takes a polynomial with fixed
 * coefficients, and {@code free} one whose coefficients run over sets. What the two share belongs
 * here.
 *
 * <p>This package may use {@code base}, {@code field}, {@code algebra}, {@code language} and {@code
 * search}, whose decider checks each answer in small fields. Read {@code fixed.Prover} or {@code
 * free.Judgement} first.
 */
package ppcat.prove;
