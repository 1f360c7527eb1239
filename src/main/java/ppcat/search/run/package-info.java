/** Internal: the job of searching several fields, with what it says on the way. */
package ppcat.search.run;
