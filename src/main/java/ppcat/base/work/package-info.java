/** Slices in, results out: work that can run on threads or on a cluster. */
package ppcat.base.work;
