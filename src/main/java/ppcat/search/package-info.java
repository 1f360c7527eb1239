/**
 * Internal: any polynomial in given fields. The classes here take one polynomial: whether it
 * permutes, its reduced form, and its equivalence to another. It is lowered once for a field, and
 * its terms, text and homogeneity are each an {@code Algebra} on that. {@code cases} goes through
 * the parameters, by the symmetries of {@code orbits}, and {@code slow} gives a second opinion.
 * {@code run}, {@code check}, {@code suggest} and {@code known} are the jobs.
 *
 * <p>This package may use {@code base}, {@code field}, {@code algebra}, {@code language} and {@code
 * io}, so it knows no database and no terminal. Read {@code CaseDecider} first.
 *
 * <p>N stands throughout for the number of nonzero elements of the field, which is {@code units} in
 * code.
 */
package ppcat.search;
