package ppcat.io.output.rows;

import java.util.List;
import java.util.function.Consumer;
import ppcat.algebra.FieldSpec;

/**
 * What a format may need beyond the rows.
 *
 * @param mostRows how many rows a table shows on a terminal
 * @param verbatim whether text is left as it is in CSV, TSV and LaTeX
 * @param query what made the rows, for a script's header
 * @param fields the fields that a script builds even if no row has an element of them
 * @param notes takes what the reader should know about the output, to be shown apart from it
 */
public record OutputStyle(
    Screen screen,
    long mostRows,
    boolean verbatim,
    String query,
    List<FieldSpec> fields,
    Consumer<String> notes) {}
