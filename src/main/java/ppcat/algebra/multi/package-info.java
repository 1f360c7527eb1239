/** Internal: polynomials, rational functions and resultants over F₃. */
package ppcat.algebra.multi;
