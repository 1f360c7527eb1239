/** Finite fields as users ask for them and as results name them. */
package ppcat.galois;
