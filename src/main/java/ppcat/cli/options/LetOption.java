package ppcat.cli.options;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option --let. */
public final class LetOption {
  @Option(
      names = "--let",
      paramLabel = "'NAME = EXPR'",
      description = "Names a value, as in 's = 1/4 mod (q+1)'. It may be given several times.")
  public List<String> definitions = new ArrayList<>();
}
