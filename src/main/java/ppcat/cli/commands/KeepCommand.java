package ppcat.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ppcat.base.ExitCode;
import ppcat.base.Failure;
import ppcat.catalogue.file.Catalogue;
import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.keep.Keeper;
import ppcat.catalogue.keep.Question;
import ppcat.catalogue.query.Answer;
import ppcat.catalogue.query.KeptTable;
import ppcat.catalogue.query.SqlText;
import ppcat.cli.options.ScanOption;
import ppcat.cli.session.Session;
import ppcat.search.run.CommandText;

@CommandLine.Command(
    name = "keep",
    description = {
      "Stores a query's rows, or a table of your own, in the catalogue's file.",
      "search, check --poly and prove store theirs with --keep."
    })
final class KeepCommand extends Command {
  @Option(names = "--drop", paramLabel = "NAME", description = "Removes a kept table.")
  @Nullable String drop;

  @Option(names = "--replace", description = "Takes the place of a kept table of this name.")
  boolean replace;

  @Mixin ScanOption scan = new ScanOption();
  @Mixin ImportOptions imports = new ImportOptions();

  @Parameters(
      paramLabel = "NAME [SQL]",
      arity = "0..*",
      description =
          "The table's name, and a query. Without one, it is your own table of that name.")
  List<String> words = new ArrayList<>();

  @Override
  protected ExitCode run(Session session) {
    String[] parts =
        String.join(" ", words).strip().replaceFirst("^(\\w+) *;$", "$1").split("\\s+", 2);
    if ((drop == null) == words.isEmpty()) {
      throw Failure.badInput("write this as keep NAME [SQL], or as keep --drop NAME");
    }
    KeptTable table = new KeptTable(drop == null ? parts[0] : drop);
    CataloguePath path = session.path(db);
    if (drop != null) {
      session.catalogue(path);
      session.releaseCatalogue();
      Keeper.drop(path, table);
      return ExitCode.DONE;
    }
    Catalogue catalogue = session.catalogueToAddTo(path);
    imports.readInto(catalogue, session);
    if (parts.length > 1 && session.settings().inShell) {
      table.refuseIfHidden(catalogue);
    }
    String sql = parts.length > 1 ? SqlText.single(parts[1], "keep") : table.queryOfOwn(catalogue);
    CommandText command = new CommandText("ppcat keep").word(table.name());
    Keeper keeper =
        new Keeper(
            catalogue,
            table,
            new Question(
                parts.length > 1 ? "a query" : "a user's own table",
                (parts.length > 1 ? command.word(sql) : command).toString()),
            replace,
            session);
    try (Answer answer = scan.start(session, catalogue, sql)) {
      keeper.keep(catalogue, answer.tableColumns(session::note), answer::nextForATable);
    }
    return ExitCode.DONE;
  }
}
