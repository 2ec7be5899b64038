package org.waybench.report.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.core.Spelling;
import org.waybench.report.internal.Block.Text;

/** Sets a report as one HTML file that runs nothing and fetches nothing. */
public final class Html {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8"/>
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
      <meta name="viewport" content="width=device-width, initial-scale=1"/>
      <title>%s</title>
      <style>
      body { font: 13px/1.45 "DejaVu Sans", Verdana, sans-serif; color: #1c2128; background: #fff;
        max-width: 860px; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }
      h1 { margin-top: 0 }
      h2 { border-bottom: 1px solid; margin-top: 1.8em }
      h4 { margin-bottom: .4em }
      h1, h2, h3, h4 { break-after: avoid }
      p, td { white-space: pre-line }
      table { border-collapse: collapse; width: 100%%; margin: .6em 0 1em; font-size: 12px }
      th, td { text-align: left; vertical-align: top; padding: 3px 8px; border-bottom: 1px solid #d5dae0 }
      th { background: #eef1f4 }
      tr, figure, .form { break-inside: avoid }
      .form { table-layout: fixed }
      .form td { height: 3em; vertical-align: middle; border: 1px solid #5c6570 }
      .banner { font-size: 18px; font-weight: bold; border: 2px solid; padding: .5em .8em }
      .figures { display: flex; margin: 1em 0 }
      figure { margin: 0 }
      figcaption { font-weight: bold; font-size: 12px; margin-bottom: .4em }
      svg { width: 100%%; font-size: 12px; stroke-linejoin: round }
      footer { margin-top: 3em; border-top: 1px solid #d5dae0 }
      %s</style>
      </head>
      <body>
      """;

  private final StringBuilder html = new StringBuilder();

  private Html() {}

  /** The file's bytes. */
  public static byte[] of(String title, String footer, List<Block> blocks) {
    String tones =
        Stream.of(Block.Tone.values())
            .map(tone -> ".%s { color: %s }\n".formatted(name(tone), Svg.colour(tone.colour())))
            .collect(Collectors.joining());
    Html page = new Html();
    page.html.append(HEAD.formatted(escape(title), tones));
    blocks.forEach(page::add);
    page.element("footer", "faint", footer);
    return page.html.append("</body>\n</html>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Text that is no markup, in an element or in a quoted attribute. */
  static String escape(String text) {
    return Spelling.markupSafe(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private void add(Block block) {
    switch (block) {
      case Block.Heading heading -> element("h" + heading.level(), "", heading.text());
      case Text text -> element("p", name(text.tone()), text.text());
      case Block.Banner banner ->
          element("p", "banner " + name(banner.text().tone()), banner.text().text());
      case Block.Rows rows -> table("<table>", rows);
      case Block.Form form -> table("<table class=\"form\">", form.blank());
      case Block.Figures figures -> {
        html.append("<div class=\"figures\">\n");
        figures.figures().forEach(this::figure);
        html.append("</div>\n");
      }
    }
  }

  private void table(String start, Block.Rows table) {
    html.append(start);
    if (!table.headings().isEmpty()) {
      html.append("<thead><tr>");
      table.headings().forEach(heading -> element("th", "", heading));
      html.append("</tr></thead>");
    }
    for (List<Text> row : table.rows()) {
      html.append("<tr>");
      row.forEach(
          cell ->
              element("td", cell.tone() == Block.Tone.PLAIN ? "" : name(cell.tone()), cell.text()));
      html.append("</tr>");
    }
    html.append("</table>\n");
  }

  private void figure(Block.Figure figure) {
    html.append(
        "<figure style=\"width: %s%%\">".formatted(100 * figure.width() / Block.Figure.FULL_WIDTH));
    element("figcaption", "", figure.title());
    html.append(
        "<svg viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s\">\n"
            .formatted(figure.width(), figure.height(), escape(figure.title())));
    figure.drawing().accept(new Svg(html));
    html.append("</svg></figure>\n");
  }

  private void element(String tag, String classes, String text) {
    String attribute = classes.isEmpty() ? "" : " class=\"" + classes + "\"";
    html.append("<" + tag + attribute + ">" + escape(text) + "</" + tag + ">\n");
  }

  private static String name(Block.Tone tone) {
    return tone.name().toLowerCase(Locale.ROOT);
  }
}
