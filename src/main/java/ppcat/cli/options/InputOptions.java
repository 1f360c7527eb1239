package ppcat.cli.options;

import picocli.CommandLine.Mixin;
import ppcat.cli.session.Session;
import ppcat.io.input.PairOptions;
import ppcat.io.input.TextFile;

/** The options that say how to read a user's file: its encoding, its field and its notation. */
public final class InputOptions {
  @Mixin FieldOptions fields = new FieldOptions();
  @Mixin NotationOptions notation = new NotationOptions();
  @Mixin EncodingOption encoding = new EncodingOption();

  public TextFile open(Session session, String name) {
    return encoding.open(session, name);
  }

  public boolean isGiven() {
    return fields.isGiven() || encoding.isGiven() || notation.isGiven();
  }

  public PairOptions pairOptions() {
    return new PairOptions(fields.onlyP(), fields.onlyN(), notation.notation());
  }
}
