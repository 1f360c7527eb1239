/** Internal: failures, cancellation, progress and threads, shared by every job. */
package ppcat.base;
