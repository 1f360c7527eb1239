package ppcat.cli.shell;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import ppcat.base.ExitCode;
import ppcat.cli.commands.Command;
import ppcat.cli.options.FieldOptions;
import ppcat.cli.options.NotationOptions;
import ppcat.cli.options.OutputOptions;
import ppcat.cli.session.Session;
import ppcat.field.FieldId;
import ppcat.io.output.rows.RowSource;
import ppcat.language.notation.ElementStyle;

@CommandLine.Command(
    name = "calc",
    description = {
      "Works out an element, and prints it in each notation.",
      "It needs --n, and no catalogue. p is 3 unless given."
    })
final class CalcCommand extends Command {
  @Mixin FieldOptions fields = new FieldOptions();
  @Mixin NotationOptions notation = new NotationOptions();
  @Mixin OutputOptions output = new OutputOptions();

  @Parameters(paramLabel = "ELEMENT", description = "Such as (g^5 + 1)^q; see .help elements.")
  String element = "";

  @Override
  protected ExitCode run(Session session) {
    FieldId id = fields.one(".calc", "--n 3 (g^5 + 1)^q");
    long code = notation.codes(session, id, element)[0];
    String power = ElementStyle.POWER.print(id, code);
    String inGap = "Z(" + id.p() + "," + 2 * id.n() + ")";
    List<@Nullable Object[]> rows =
        List.of(
            new Object[] {"code", ElementStyle.CODE.print(id, code)},
            new Object[] {"power", power},
            new Object[] {"poly", ElementStyle.POLY.print(id, code)},
            new Object[] {"gap", code == 0 ? "0*Z(" + id.p() + ")" : power.replace("g", inGap)},
            new Object[] {"sage", id.elementText(code, "z" + 2 * id.n())},
            new Object[] {"magma", power.replace("g", "F.1")});
    output.writeReport(
        session, "calc", RowSource.of(List.of("notation", "element"), rows), List.of());
    return ExitCode.DONE;
  }
}
