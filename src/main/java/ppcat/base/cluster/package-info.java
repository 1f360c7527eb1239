/** Internal: reads the choice of a cluster, and loads the runner on Spark from outside the jar. */
package ppcat.base.cluster;
