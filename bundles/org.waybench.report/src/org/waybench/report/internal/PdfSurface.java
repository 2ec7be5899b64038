package org.waybench.report.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Draws on a page of a PDF, in points from its top left corner. */
final class PdfSurface implements Surface {
  private final PDPageContentStream out;
  private final Typeface regular;
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

  private interface Step {
    void run() throws IOException;
  }

  PdfSurface(PDDocument document, PDPage page, Typeface regular) throws IOException {
    this.regular = regular;
    out =
        new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true, true);
    out.transform(new Matrix(1, 0, 0, -1, 0, page.getMediaBox().getHeight()));
    out.setLineJoinStyle(1);
  }

  /** Draws a figure at a scale, and cuts off what leaves its box. */
  void figure(Block.Figure figure, double left, double top, double scale) {
    write(
        () -> {
          out.saveGraphicsState();
          out.transform(new Matrix((float) scale, 0, 0, (float) scale, (float) left, (float) top));
          out.addRect(0, 0, figure.width(), figure.height());
          out.clip();
          figure.drawing().accept(this);
          out.restoreGraphicsState();
        });
  }

  /** Writes one line from its start on the base line. */
  void print(String text, double x, double base, Typeface face, double size, int colour) {
    write(
        () -> {
          out.setNonStrokingColor(colour(colour));
          out.beginText();
          out.setFont(face.font(), (float) size);
          out.setTextMatrix(new Matrix(1, 0, 0, -1, (float) x, (float) base));
          out.showText(face.settable(text));
          out.endText();
        });
  }

  @Override
  public void text(String text, double x, double y, int colour, Anchor anchor) {
    if (Double.isFinite(x + y)) {
      print(text, x - anchor.share() * textWidth(text), y + 0.35 * FONT, regular, FONT, colour);
    }
  }

  @Override
  public double textWidth(String text) {
    return regular.width(text, FONT);
  }

  @Override
  public void fill(double[] points, int colour) {
    if (isPath(points)) {
      write(
          () -> {
            out.setNonStrokingColor(colour(colour));
            path(points);
            out.fill();
          });
    }
  }

  @Override
  public void tint(double[] points, int colour, double opacity) {
    write(
        () -> {
          out.saveGraphicsState();
          out.setGraphicsStateParameters(opacities.computeIfAbsent(opacity, PdfSurface::state));
          fill(points, colour);
          out.restoreGraphicsState();
        });
  }

  private static PDExtendedGraphicsState state(double opacity) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant((float) opacity);
    return state;
  }

  @Override
  public void line(double[] points, int colour, double width, boolean dashed) {
    if (isPath(points)) {
      write(
          () -> {
            out.setStrokingColor(colour(colour));
            out.setLineWidth((float) width);
            out.setLineDashPattern(dashed ? new float[] {6, 3} : new float[0], 0);
            path(points);
            out.stroke();
          });
    }
  }

  /** Ends the drawing. */
  void finish() {
    write(out::close);
  }

  private static boolean isPath(double[] points) {
    return points.length >= 4
        && DoubleStream.of(points).allMatch(each -> Float.isFinite((float) each));
  }

  private void path(double[] points) throws IOException {
    out.moveTo((float) points[0], (float) points[1]);
    for (int i = 2; i < points.length; i += 2) {
      out.lineTo((float) points[i], (float) points[i + 1]);
    }
  }

  private static PDColor colour(int rgb) {
    float[] parts = {(rgb >> 16) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f};
    return new PDColor(parts, PDDeviceRGB.INSTANCE);
  }

  private static void write(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
