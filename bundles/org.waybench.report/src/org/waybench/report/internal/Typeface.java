package org.waybench.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.waybench.core.Spelling;

/** A font that the product brings along and a PDF embeds. No font of the system is read. */
record Typeface(PDType0Font font, CmapLookup glyphs) {
  private static final String BUNDLE = "net.sf.jasperreports.fonts";
  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

  static Typeface load(PDDocument document, String name) throws IOException {
    try (InputStream in = find(FOLDER + name + ".ttf").openStream()) {
      TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // Ligatures would keep a search from finding "film".
      file.setEnableGsub(false);
      return new Typeface(PDType0Font.load(document, file, true), file.getUnicodeCmapLookup());
    }
  }

  /** One line of text that the font can set: a character that it lacks becomes its number. */
  String settable(String text) {
    return Normalizer.normalize(Spelling.printable(Spelling.markupSafe(text)), Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(c -> glyphs.getGlyphId(c) > 0 ? Character.toString(c) : "[U+%04X]".formatted(c))
        .collect(Collectors.joining());
  }

  double width(String text, double size) {
    try {
      return font.getStringWidth(settable(text)) * size / 1000;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text in lines no wider than the given width, broken at spaces where there are any. */
  List<String> wrap(String text, double size, double width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\\R")) {
      String all = settable(paragraph);
      int start = 0;
      do {
        int end = fitting(all, start, size, width);
        int space = end < all.length() ? all.substring(start, end + 1).lastIndexOf(' ') : 0;
        lines.add(all.substring(start, space > 0 ? start + space : end));
        start = space > 0 ? start + space + 1 : end;
      } while (start < all.length());
    }
    return lines;
  }

  /** Where the line from the start must end; it takes one character at least. */
  private int fitting(String text, int start, double size, double width) {
    double used = 0;
    int end = start;
    while (end < text.length()) {
      int next = text.offsetByCodePoints(end, 1);
      used += width(text.substring(end, next), size);
      if (used > width && end > start) {
        break;
      }
      end = next;
    }
    return end;
  }

  /** The fonts' bundle exports nothing, so only on a plain class path does a loader see them. */
  private static URL find(String path) throws IOException {
    URL url = Typeface.class.getResource(path);
    if (url == null) {
      Bundle bundle = Platform.getBundle(BUNDLE);
      url = bundle == null ? null : bundle.getEntry(path);
    }
    if (url == null) {
      throw new IOException("the bundle " + BUNDLE + " is missing");
    }
    return url;
  }
}
