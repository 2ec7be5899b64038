package org.waybench.report.internal;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Draws by appending SVG elements. */
record Svg(StringBuilder svg) implements Surface {
  /** The reader's font is unknown: the mean width of a character of DejaVu Sans or Verdana. */
  private static final double CHARACTER = 0.57 * FONT;

  static String colour(int colour) {
    return "#%06x".formatted(colour);
  }

  @Override
  public void fill(double[] points, int colour) {
    svg.append("<polygon points=\"%s\" fill=\"%s\"/>\n".formatted(list(points), colour(colour)));
  }

  @Override
  public void tint(double[] points, int colour, double opacity) {
    svg.append(
        "<polygon points=\"%s\" fill=\"%s\" fill-opacity=\"%s\"/>\n"
            .formatted(list(points), colour(colour), opacity));
  }

  @Override
  public void line(double[] points, int colour, double width, boolean dashed) {
    svg.append(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s/>\n"
            .formatted(
                list(points),
                colour(colour),
                number(width),
                dashed ? " stroke-dasharray=\"6 3\"" : ""));
  }

  @Override
  public void text(String text, double x, double y, int colour, Anchor anchor) {
    svg.append(
        "<text x=\"%s\" y=\"%s\" fill=\"%s\" text-anchor=\"%s\">%s</text>\n"
            .formatted(
                number(x),
                number(y + 0.35 * FONT),
                colour(colour),
                anchor.name().toLowerCase(Locale.ROOT),
                Html.escape(text)));
  }

  @Override
  public double textWidth(String text) {
    return CHARACTER * text.length();
  }

  private static String list(double[] points) {
    return DoubleStream.of(points).mapToObj(Svg::number).collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
