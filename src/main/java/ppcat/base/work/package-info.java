/**
 * Internal: work that is cut into numbered slices, which run on threads or on a cluster and resume
 * from a checkpoint.
 */
package ppcat.base.work;
