/**
 * Internal: the H2 file, and all that fills, queries or audits it. {@code census} decides the
 * pairs, {@code generate} and {@code keep} store rows, and {@code audit} and {@code check} test
 * them. {@code file} keeps the file, {@code query} runs users' SQL, {@code scan} plans the rows of
 * the table trinomial, and {@code engine} has all that touches H2's internal API.
 *
 * <p>This package may use every other but {@code prove} and {@code cli}. Read {@code
 * file.Catalogue} first, and then {@code generate.Generator}.
 */
package ppcat.catalogue;
