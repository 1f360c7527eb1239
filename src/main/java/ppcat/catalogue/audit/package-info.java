/** Internal: holds a catalogue against the paper, against itself and against the slow field. */
package ppcat.catalogue.audit;
