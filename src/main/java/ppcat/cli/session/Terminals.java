package ppcat.cli.session;

import java.util.Optional;
import ppcat.io.output.rows.Screen;

/** What is at the other end of the standard streams. */
public interface Terminals {
  /** Files or pipes, with nobody to ask. */
  Terminals NONE = new Terminals() {};

  default Screen output() {
    return Screen.NONE;
  }

  default Screen error() {
    return Screen.NONE;
  }

  /** Asks the user, if there is one. */
  default Optional<String> ask(String question) {
    return Optional.empty();
  }
}
