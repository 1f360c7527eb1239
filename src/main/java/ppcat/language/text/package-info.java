/** Internal: turns characters, LaTeX and Unicode into tokens. It knows no scope. */
package ppcat.language.text;
