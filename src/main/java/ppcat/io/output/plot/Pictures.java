package ppcat.io.output.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Dimension;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Base64;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import ppcat.base.Failure;

/** Writes a plot as PNG or SVG. It needs no display. */
public final class Pictures {
  private Pictures() {}

  public static void write(Plot plot, String title, boolean svg, OutputStream out)
      throws IOException {
    System.setProperty("java.awt.headless", "true");
    try {
      JFreeChart chart = Charts.of(plot, title);
      Dimension size = new Dimension(1000, plot instanceof Bars ? 500 : 880);
      if (svg) {
        writeSvg(chart, size, out);
      } else {
        ChartUtils.writeChartAsPNG(out, chart, size.width, size.height);
      }
    } catch (LinkageError | InternalError noFonts) {
      throw Failure.environment(
          "this Java cannot draw text; install fontconfig and a font, such as fonts-dejavu-core");
    }
  }

  private static void writeSvg(JFreeChart chart, Dimension size, OutputStream out)
      throws IOException {
    Document document;
    try {
      document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment("Drawn by ppcat");
    context.setImageHandler(new EmbeddedImages());
    SVGGraphics2D canvas = new SVGGraphics2D(context, false);
    canvas.setSVGCanvasSize(size);
    chart.draw(canvas, new Rectangle(size));
    Writer writer = new OutputStreamWriter(out, UTF_8);
    canvas.stream(writer, false);
    writer.flush();
  }

  /** Batik's own handler needs its codec module, though Java can write a PNG. */
  private static final class EmbeddedImages extends DefaultImageHandler {
    @Override
    protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
      try {
        String data =
            Base64.getEncoder().encodeToString(ChartUtils.encodeAsPNG((BufferedImage) image));
        element.setAttributeNS(
            "http://www.w3.org/1999/xlink", "xlink:href", "data:image/png;base64," + data);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
