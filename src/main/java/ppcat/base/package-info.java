/**
 * Internal: what every job needs, and no mathematics of its own: failures and exit codes,
 * cancellation, progress, threads and safe files. {@code work} runs numbered slices and keeps their
 * checkpoints, and {@code cluster} loads Spark.
 *
 * <p>This package uses no other. Read {@code Failure} first, and then {@code work.Work}.
 */
package ppcat.base;
