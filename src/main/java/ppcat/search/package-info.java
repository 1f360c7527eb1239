/**
 * Internal: one polynomial of any shape over any field: whether it permutes, its reduced form, and
 * its equivalence to another. It knows no database and no terminal.
 *
 * <p>N stands throughout for the number of nonzero elements of the field, which is {@code units} in
 * code.
 */
package ppcat.search;
