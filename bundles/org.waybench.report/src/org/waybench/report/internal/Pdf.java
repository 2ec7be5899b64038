package org.waybench.report.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.waybench.core.InputException;
import org.waybench.core.Product;
import org.waybench.core.Spelling;
import org.waybench.report.internal.Block.Text;
import org.waybench.report.internal.Block.Tone;

/** Sets a report on A4 pages. Lengths are in points, from the top left corner. */
public final class Pdf {
  private static final double LEFT = 56;
  private static final double WIDTH = 497;
  private static final double TOP = 48;
  private static final double BOTTOM = 786;
  private static final double BODY = 8.5;
  private static final double SMALL = 7.5;
  private static final double LEADING = 1.35;
  private static final double PAD = 4;
  private static final double[] HEADINGS = {18, 13, 10, BODY};
  private static final double SCALE = WIDTH / Block.Figure.FULL_WIDTH;
  private static final int RULE = 0xd5dae0;

  private final PDDocument document;
  private final Typeface regular;
  private final Typeface bold;
  private final PDDocumentOutline outline = new PDDocumentOutline();
  private PdfSurface page;
  private double y = TOP;

  private Pdf(PDDocument document) throws IOException {
    this.document = document;
    regular = Typeface.load(document, "DejaVuSans");
    bold = Typeface.load(document, "DejaVuSans-Bold");
    page = addPage(document, regular);
  }

  /** The file's bytes. The footer stands on every page, with the page's number. */
  public static byte[] of(String title, String footer, List<Block> blocks) {
    // PDFBox touches AWT's colour classes, which must not look for a display.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try (PDDocument document = new PDDocument()) {
      Pdf pdf = new Pdf(document);
      for (int i = 0; i < blocks.size(); i++) {
        pdf.keep(blocks.subList(i, blocks.size()));
        pdf.add(blocks.get(i));
      }
      pdf.page.finish();
      pdf.footers(footer);
      document.getDocumentCatalog().setDocumentOutline(pdf.outline);
      document.getDocumentInformation().setTitle(Spelling.printable(title));
      document.getDocumentInformation().setCreator("Waybench " + Product.VERSION);
      document.setDocumentId((long) footer.hashCode());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("the PDF cannot be made: " + e.getMessage() + ".");
    }
  }

  private static PdfSurface addPage(PDDocument document, Typeface face) throws IOException {
    PDPage added = new PDPage(PDRectangle.A4);
    document.addPage(added);
    return new PdfSurface(document, added, face);
  }

  /** Turns the page unless it has this much room, and says whether it did. */
  private boolean need(double height) throws IOException {
    if (y + height <= BOTTOM || y == TOP) {
      return false;
    }
    page.finish();
    page = addPage(document, regular);
    y = TOP;
    return true;
  }

  /** Keeps a heading on one page with the start of what it heads. */
  private void keep(List<Block> rest) throws IOException {
    if (rest.getFirst() instanceof Block.Heading) {
      double height = 0;
      for (Block block : rest.subList(0, Math.min(5, rest.size()))) {
        height +=
            switch (block) {
              case Block.Figures figures -> height(figures);
              case Block.Rows rows -> 16 * Math.min(rows.rows().size() + 2, 6);
              case Block.Form form -> 120;
              case Block.Heading heading -> (1 + LEADING) * HEADINGS[heading.level() - 1] + 2 * PAD;
              default -> 34;
            };
        if (!(block instanceof Block.Heading || block instanceof Text)) {
          break;
        }
      }
      need(height);
    }
  }

  private void add(Block block) throws IOException {
    switch (block) {
      case Block.Heading heading -> heading(heading);
      case Text text -> paragraph(text, regular, BODY);
      case Block.Banner banner -> banner(banner.text());
      case Block.Rows rows -> table(rows, widths(rows), false);
      case Block.Form form -> table(form.blank(), new double[] {70, 160, 87, 180}, true);
      case Block.Figures figures -> figures(figures);
    }
  }

  private void heading(Block.Heading heading) throws IOException {
    double size = HEADINGS[heading.level() - 1];
    y += y == TOP || heading.level() == 1 ? 0 : 0.8 * size;
    paragraph(Text.plain(heading.text()), bold, size);
    if (heading.level() == 2) {
      rule(y - 2, Tone.PLAIN.colour());
      y += PAD;
      PDOutlineItem item = new PDOutlineItem();
      item.setTitle(heading.text());
      item.setDestination(document.getPage(document.getNumberOfPages() - 1));
      outline.addLast(item);
    }
  }

  private void paragraph(Text text, Typeface face, double size) throws IOException {
    for (String line : face.wrap(text.text(), size, WIDTH)) {
      need(LEADING * size);
      page.print(line, LEFT, y + size, face, size, text.tone().colour());
      y += LEADING * size;
    }
    y += PAD;
  }

  private void banner(Text text) throws IOException {
    need(40);
    frame(LEFT, LEFT + WIDTH, y + 4, y + 34, text.tone().colour(), 1.5);
    page.print(text.text(), LEFT + 10, y + 23.5, bold, 13, text.tone().colour());
    y += 42;
  }

  private static double height(Block.Figures row) {
    return 24 + SCALE * row.figures().stream().mapToInt(Block.Figure::height).max().orElse(0);
  }

  private void figures(Block.Figures row) throws IOException {
    need(height(row));
    double left = LEFT;
    for (Block.Figure figure : row.figures()) {
      double width = SCALE * figure.width();
      double size = Math.min(SMALL, SMALL * (width - PAD) / bold.width(figure.title(), SMALL));
      page.print(figure.title(), left, y + 10, bold, size, Tone.PLAIN.colour());
      page.figure(figure, left, y + 16, SCALE);
      left += width;
    }
    y += height(row);
  }

  /** Narrow columns get all that they ask for, and the others share the rest evenly. */
  private double[] widths(Block.Rows table) {
    int count = table.rows().isEmpty() ? table.headings().size() : table.rows().getFirst().size();
    double[] wanted = new double[count];
    for (int i = 0; i < count; i++) {
      for (String word : (table.headings().isEmpty() ? "" : table.headings().get(i)).split(" ")) {
        wanted[i] = Math.max(wanted[i], bold.width(word, SMALL));
      }
      for (List<Text> row : table.rows()) {
        wanted[i] = Math.max(wanted[i], regular.width(row.get(i).text(), SMALL));
      }
      wanted[i] += 2 * PAD + 1;
    }
    double spare = WIDTH - DoubleStream.of(wanted).sum();
    if (spare >= 0) {
      return DoubleStream.of(wanted).map(width -> width + spare / count).toArray();
    }
    double[] rising = DoubleStream.of(wanted).sorted().toArray();
    double left = WIDTH;
    int served = 0;
    while (served < count - 1 && rising[served] <= left / (count - served)) {
      left -= rising[served++];
    }
    double cap = left / (count - served);
    return DoubleStream.of(wanted).map(width -> Math.min(width, cap)).toArray();
  }

  private void table(Block.Rows table, double[] widths, boolean form) throws IOException {
    List<Text> head = table.headings().stream().map(Text::plain).toList();
    double headHeight = head.isEmpty() ? 0 : height(lines(head, widths, bold));
    boolean first = true;
    int after = table.rows().size();
    for (List<Text> row : table.rows()) {
      List<List<String>> lines = lines(row, widths, regular);
      after--;
      // Neither the first row nor the last stands alone on a page.
      double company = first ? headHeight + 16 : after == 1 ? 16 : 0;
      boolean turned = need(Math.min(height(lines), 100) + company);
      if ((turned || first) && !head.isEmpty()) {
        page.box(LEFT, y, LEFT + WIDTH, Math.min(BOTTOM, y + headHeight), 0xeef1f4);
        row(head, lines(head, widths, bold), widths, bold);
      }
      first = false;
      if (form) {
        formRow(row.getFirst().text(), widths);
      } else {
        row(row, lines, widths, regular);
        rule(y, RULE);
      }
    }
    y += 2 * PAD;
  }

  private static List<List<String>> lines(List<Text> row, double[] widths, Typeface face) {
    return IntStream.range(0, row.size())
        .mapToObj(i -> face.wrap(row.get(i).text(), SMALL, widths[i] - 2 * PAD))
        .toList();
  }

  private static int lineCount(List<List<String>> cells) {
    return cells.stream().mapToInt(List::size).max().orElse(0);
  }

  private static double height(List<List<String>> cells) {
    return lineCount(cells) * LEADING * SMALL + PAD;
  }

  /** A row that is higher than the room left goes on overleaf. */
  private void row(List<Text> row, List<List<String>> lines, double[] widths, Typeface face)
      throws IOException {
    y += PAD / 2;
    for (int line = 0; line < lineCount(lines); line++) {
      need(LEADING * SMALL);
      double x = LEFT + PAD;
      for (int i = 0; i < row.size(); i++) {
        if (line < lines.get(i).size()) {
          page.print(lines.get(i).get(line), x, y + SMALL, face, SMALL, row.get(i).tone().colour());
        }
        x += widths[i];
      }
      y += LEADING * SMALL;
    }
    y += PAD / 2;
  }

  private void formRow(String label, double[] widths) {
    double x = LEFT;
    for (double width : widths) {
      frame(x, x + width, y, y + 28, Tone.FAINT.colour(), 0.5);
      x += width;
    }
    page.print(label, LEFT + PAD, y + 17, regular, SMALL, Tone.PLAIN.colour());
    y += 28;
  }

  private void frame(double x0, double x1, double y0, double y1, int colour, double width) {
    page.line(new double[] {x0, y0, x1, y0, x1, y1, x0, y1, x0, y0}, colour, width, false);
  }

  private void rule(double at, int colour) {
    page.line(new double[] {LEFT, at, LEFT + WIDTH, at}, colour, 0.5, false);
  }

  private void footers(String footer) throws IOException {
    int count = document.getNumberOfPages();
    int colour = Tone.FAINT.colour();
    List<String> lines = regular.wrap(footer, SMALL, WIDTH - 80);
    for (int i = 0; i < count; i++) {
      page = new PdfSurface(document, document.getPage(i), regular);
      rule(BOTTOM + 12, RULE);
      for (int line = 0; line < lines.size(); line++) {
        page.print(lines.get(line), LEFT, BOTTOM + 23 + 9 * line, regular, SMALL, colour);
      }
      String number = "Page " + (i + 1) + " of " + count;
      page.print(
          number, LEFT + WIDTH - regular.width(number, SMALL), BOTTOM + 23, regular, SMALL, colour);
      page.finish();
    }
  }
}
