package ppcat.cli.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import ppcat.base.Failure;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.keep.Keeper;
import ppcat.catalogue.keep.Question;
import ppcat.catalogue.query.KeptTable;
import ppcat.cli.session.Session;

/** The options --keep and --replace. */
public final class KeepOptions {
  @CommandLine.Option(
      names = "--keep",
      paramLabel = "NAME",
      description =
          "Stores the rows as a table in the catalogue's file, in place of printing them. The same"
              + " question later adds the fields that are missing.")
  @Nullable String name;

  @CommandLine.Option(names = "--replace", description = "Lets --keep start that table anew.")
  boolean replace;

  public boolean isGiven() {
    return name != null || replace;
  }

  /** Refuses a name that will not do. */
  public Optional<Keeper> keeper(
      Session session, @Nullable String db, Question question, boolean hasOtherTarget) {
    if (name == null && replace) {
      throw Failure.badInput("--replace goes with --keep NAME");
    } else if (name != null && hasOtherTarget) {
      throw Failure.badInput(
          "--keep does not go with --out or --into; keep the rows, and then query or export them");
    } else if (name == null) {
      return Optional.empty();
    }
    KeptTable table = new KeptTable(name);
    Catalogue catalogue = session.catalogueToAddTo(session.path(db));
    table.refuseIfHidden(catalogue);
    Keeper keeper = new Keeper(catalogue, table, question, replace, session);
    session.releaseCatalogue();
    return Optional.of(keeper);
  }
}
