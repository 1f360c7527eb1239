/** Internal: users' files in; tables, scripts and plots out. */
package ppcat.io;
