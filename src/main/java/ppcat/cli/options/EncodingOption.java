package ppcat.cli.options;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.Option;
import ppcat.base.Failure;
import ppcat.cli.session.Session;
import ppcat.io.input.TextFile;

/** The option --encoding, through which every file of a user's is opened. */
public final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the text that is read, such as GBK. Default: UTF-8.")
  public Charset charset = StandardCharsets.UTF_8;

  /** Opens a file, or with "-" standard input, unless the shell takes its commands from there. */
  public TextFile open(Session session, String name) {
    if (name.equals("-") && session.settings().scriptIsPiped) {
      throw Failure.badInput("- is standard input, which holds this script; name a file");
    } else if (name.equals("-") && session.settings().inShell) {
      session.tell("Type or paste the text, and end it with Ctrl-D on a line of its own.");
    }
    return TextFile.open(name, session.in(), charset);
  }

  boolean isGiven() {
    return !charset.equals(StandardCharsets.UTF_8);
  }
}
