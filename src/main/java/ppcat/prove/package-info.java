/** Internal: theorems that hold for every n. */
package ppcat.prove;
