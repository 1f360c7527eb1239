/** Internal: finds a member of a family that is a given polynomial in disguise. */
package ppcat.search.family;
