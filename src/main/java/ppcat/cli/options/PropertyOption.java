package ppcat.cli.options;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option --property. */
public final class PropertyOption {
  @Option(
      names = "--property",
      paramLabel = "PROPERTY",
      description =
          "What to ask of f, the polynomial: permutation (the default), complete, involution, apn,"
              + " planar, o-polynomial, bent, scattered, 2-to-1, or a condition such as"
              + " 'uniformity(f) <= 4'.")
  public @Nullable String text;
}
