/**
 * Internal: one polynomial of any shape over F_{q²}: whether it permutes, its reduced form, and its
 * equivalence to another. It knows no database and no terminal.
 */
package ppcat.polynomial;
