package ppcat.cli.shell;

import java.util.ArrayList;
import java.util.List;
import ppcat.base.Resources;

/** One of the questions of data/examples.sql. */
record Example(String question, String script) {
  /**
   * The file is paragraphs. Each but the first is a comment line and the script that answers it.
   */
  static List<Example> all() {
    List<Example> examples = new ArrayList<>();
    List<String> paragraphs = List.of(Resources.text("data/examples.sql").strip().split("\\R\\R"));
    for (String paragraph : paragraphs.subList(1, paragraphs.size())) {
      String[] parts = paragraph.split("\\R", 2);
      examples.add(new Example(parts[0].substring("-- ".length()), parts[1]));
    }
    return examples;
  }
}
