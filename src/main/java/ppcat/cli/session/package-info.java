/** Internal: the streams, settings and open catalogue that commands run in. */
package ppcat.cli.session;
