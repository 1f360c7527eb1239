package ppcat.cli.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.cli.session.Session;
import ppcat.field.FieldId;
import ppcat.language.notation.ElementReader;
import ppcat.language.notation.Notation;
import ppcat.language.notation.Notation.AlgebraSystem;

/** The options that say how another system wrote its elements. */
public final class NotationOptions {
  @Option(
      names = "--modulus",
      paramLabel = "POLY",
      description = "The polynomial that your generator is a root of, if it is not Conway's.")
  @Nullable String modulus;

  @Option(
      names = "--generator",
      paramLabel = "NAME",
      description = "Your generator's name. One unknown name used throughout needs no option.")
  @Nullable String generator;

  @Option(
      names = "--notation",
      paramLabel = "SYSTEM",
      description = "gap if z2 is the generator's square; sage if it generates GF(p^2).")
  @Nullable AlgebraSystem system;

  public boolean isGiven() {
    return modulus != null || generator != null || system != null;
  }

  public Notation notation() {
    return new Notation(modulus, generator, system);
  }

  /** The codes of a command's elements, which are read together. Inferences become notes. */
  public long[] codes(Session session, FieldId id, String... texts) {
    return ElementReader.codes(notation(), id, List.of(texts), session::note);
  }
}
