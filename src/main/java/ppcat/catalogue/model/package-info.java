/** Internal: what a catalogue holds, apart from how it is stored. */
package ppcat.catalogue.model;
