package ppcat.catalogue.keep;

/**
 * What a kept table answers.
 *
 * @param text what is asked, whatever the fields and however it was spaced
 * @param command the command that asks it this time, with its fields
 */
public record Question(String text, String command) {}
