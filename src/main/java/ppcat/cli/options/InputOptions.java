package ppcat.cli.options;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ppcat.base.Failure;
import ppcat.cli.session.Session;
import ppcat.io.input.PairOptions;
import ppcat.io.input.TextFile;

/** The options that say how to read a user's file: its encoding, its field and its notation. */
public final class InputOptions {
  @Mixin FieldOptions fields = new FieldOptions();
  @Mixin NotationOptions notation = new NotationOptions();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, such as windows-1251, if it is not Unicode.")
  @Nullable Charset encoding;

  public TextFile open(Session session, String name) {
    return open(session, name, encoding);
  }

  /** Opens a file, or with "-" standard input, unless the shell takes its commands from there. */
  public static TextFile open(Session session, String name, @Nullable Charset encoding) {
    if (name.equals("-") && session.settings().scriptIsPiped) {
      throw Failure.badInput("- is standard input, which holds this script; name a file");
    } else if (name.equals("-") && session.settings().inShell) {
      session.tell("Type or paste the text, and end it with Ctrl-D on a line of its own.");
    }
    return TextFile.open(name, session.in(), encoding, session::note);
  }

  public boolean isGiven() {
    return fields.isGiven() || encoding != null || notation.isGiven();
  }

  public PairOptions pairOptions() {
    return new PairOptions(fields.onlyP(), fields.onlyN(), notation.notation());
  }
}
