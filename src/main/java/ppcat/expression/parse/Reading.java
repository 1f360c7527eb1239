package ppcat.expression.parse;

import java.util.List;

/**
 * How some input was understood, to be shown to whoever typed it.
 *
 * @param lines each part, fully bracketed
 * @param notes on spellings that may not mean what was intended
 */
public record Reading(List<String> lines, List<String> notes) {}
