package ppcat.cli.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.catalogue.census.Family;
import ppcat.catalogue.file.CataloguePath;
import ppcat.cli.session.Session;

/** The option --family. */
public final class FamilyOption {
  @Option(
      names = "--family",
      paramLabel = "S1,S2",
      description =
          "The exponents of X(1 + aX^(s1(q-1)) + bX^(s2(q-1))), such as 1,2 or -1/2,1/2. Default:"
              + " the catalogue's, else q,2.")
  public @Nullable String text;

  public Optional<Family> given() {
    return Optional.ofNullable(text).map(Family::parse);
  }

  /**
   * For commands that need no catalogue: the given family, else the catalogue's, else the paper's.
   */
  public Family orCatalogues(Session session, CataloguePath path) {
    try {
      return given()
          .orElseGet(() -> path.exists() ? session.catalogue(path).family() : Family.paper());
    } catch (Failure e) {
      if (e.exitCode() != ExitCode.ENVIRONMENT) {
        throw e;
      }
      session.note("taking the family q,2, since " + e.getMessage());
      return Family.paper();
    }
  }
}
