/** Internal: the runner on Apache Spark. Nothing else imports Spark. */
package ppcat.spark;
