/** Internal: the steps of the proof in the paper's order, to be read beside it. */
package ppcat.paper.cases;
