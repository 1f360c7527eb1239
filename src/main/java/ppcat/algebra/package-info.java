/** Internal: finite fields of any degree, as users ask for them and as results name them. */
package ppcat.algebra;
