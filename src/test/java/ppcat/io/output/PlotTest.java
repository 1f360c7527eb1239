package ppcat.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ppcat.Cli;
import ppcat.Fixtures;

class PlotTest {
  private final Cli cli = Fixtures.small();
  private final Path directory = Fixtures.directory();

  @Test
  void barsAreInProportionAndNullsAreReported() {
    Cli.Result result =
        cli.run(
            "plot",
            "select * from (values ('x', 10), ('y', 5), ('z', null), ('w', 0)) t (name, amount)");
    assertThat(result.ok())
        .isEqualTo(
            "amount by name\nx  10 " + "#".repeat(73) + "\ny   5 " + "#".repeat(37) + "\nw   0\n");
    assertThat(result.err()).contains("leaves out 1 row");
  }

  @Test
  void aMapHasYUpwardsAndLeavesMissingCellsBlank() {
    assertThat(
            cli.run("plot", "select * from (values (0, 0, 0), (1, 1, 8), (0, 1, 4)) t (x, y, v)")
                .ok())
        .startsWith("v\n++@@\n..  \nacross: x 0 to 1; up: y 0 to 1\n");
  }

  @Test
  void aPictureOfAMapHasItsColoursInTheRightPlaces() throws Exception {
    Path png = directory.resolve("map.png");
    cli.run(
            "plot",
            "--out",
            png.toString(),
            "select a_log, b_log, b_log >= 40 high from trinomial where n = 2")
        .ok();
    BufferedImage image = ImageIO.read(png.toFile());
    assertThat(image.getRGB(400, 200) & 0xffffff).isEqualTo(0xfde725);
    assertThat(image.getRGB(400, 700) & 0xffffff).isEqualTo(0x440154);
  }

  @Test
  void anImportedFileIsScatteredUnderItsTitle() throws Exception {
    Path csv = Files.writeString(directory.resolve("points.csv"), "u,v\n0,0\n2,1\n2,1\n1,\n");
    Cli.Result result =
        cli.run("plot", "--scatter", "--title", "Mine", "--import", "t=" + csv, "select * from t");
    assertThat(result.ok())
        .isEqualTo(
            "Mine\n    * \n*     \nacross: u 0 to 2; up: v 0 to 1\n3 points; some share a mark\n");
    assertThat(result.err()).contains("leaves out 1 row");
  }

  /** The points lie on the rising diagonal, so two corners have ink and the other two have none. */
  @ParameterizedTest
  @ValueSource(ints = {50, 6000})
  void aPictureOfFewPointsOrManyHasThemInTheRightPlaces(int points) throws Exception {
    Path png = directory.resolve("points.png");
    String sql = "select x, x y from system_range(1, " + points + ") t (x)";
    cli.run("plot", "--scatter", "--out", png.toString(), sql).ok();
    BufferedImage image = ImageIO.read(png.toFile());
    int ink = 0xff3b528b;
    assertThat(image.getRGB(0, 580, 300, 300, null, 0, 300)).contains(ink);
    assertThat(image.getRGB(700, 0, 300, 300, null, 0, 300)).contains(ink);
    assertThat(image.getRGB(0, 0, 300, 300, null, 0, 300)).doesNotContain(ink);
    assertThat(image.getRGB(700, 580, 300, 300, null, 0, 300)).doesNotContain(ink);
  }

  @Test
  void aScatterPlotHasNoValues() {
    assertThat(cli.run("plot", "--scatter", "select 1, 2, 3").fails(2)).contains("two columns");
    assertThat(cli.run("plot", "--scatter", "--log", "select 1, 2").fails(2)).contains("log10");
  }

  @Test
  void aLogarithmicBarIsVisibleHoweverSmall() throws Exception {
    Path png = directory.resolve("bars.png");
    cli.run("plot", "--log", "--out", png.toString(), "values (1, 2), (2, 1000000000)").ok();
    assertThat(ImageIO.read(png.toFile()).getRGB(250, 438) & 0xffffff).isEqualTo(0x3b528b);
  }

  @Test
  void anSvgIsWellFormedWhateverTheLabels() throws Exception {
    Path svg = directory.resolve("bars.svg");
    cli.run("plot", "--out", svg.toString(), "--title", "a<b\u0001", "select '<b>&' \"x<y\", 3")
        .ok();
    String withoutDoctype = Files.readString(svg).replaceFirst("(?s)<!DOCTYPE.*?>", "");
    Files.writeString(svg, withoutDoctype);
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("<b>&", "x<y", "a<b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "select 1 | two columns",
        "select 1, 'many' | needs numbers",
        "select a, b from pair where false | nothing to plot",
        "select a, b from pair | at most 5,000 bars"
      })
  void aQueryThatCannotBeDrawnIsRefused(String sql, String cause) {
    assertThat(cli.run("plot", sql).fails(2)).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "values (1, 1e-12), (2, 3e-12) | 2E-12",
        "values (1e-12, 5), (4e-12, 7) | 2E-12",
        "values (0, 0, 1e-12), (1, 1, 3e-12) | 2E-12",
        "values (1, 1e17), (2, 3e17) | 2E17",
        "values (1, 1000), (2, 3000) | 2,000",
        "values (1, 0), (2, 0) | 2"
      })
  void ticksAreToldApartOnAnyScale(String sql, String label) throws Exception {
    Path svg = directory.resolve("ticks.svg");
    cli.run("plot", "--out", svg.toString(), sql).ok();
    assertThat(Files.readString(svg)).contains(">" + label + "<");
  }
}
