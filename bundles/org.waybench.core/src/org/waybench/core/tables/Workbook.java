package org.waybench.core.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The parts of an xlsx workbook (ECMA-376) that its cells' values depend on. */
final class Workbook {
  private static final int MAX_UNPACKED = 100 << 20;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Map<String, byte[]> parts = new HashMap<>();
  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private Map<String, String> calculation = Map.of();

  /** Is told of each element when it ends, with the text directly in it. */
  interface Visitor {
    void visit(String parent, String name, Map<String, String> attributes, String text);
  }

  private Workbook(byte[] bytes) throws IOException {
    unpack(bytes);
    Map<String, String> targets = new HashMap<>();
    parse(
        "xl/_rels/workbook.xml.rels",
        (parent, name, attributes, text) -> {
          String target = attributes.getOrDefault("Target", "");
          String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
          targets.put(attributes.getOrDefault("Id", ""), part);
          String type = attributes.getOrDefault("Type", "");
          if (type.endsWith("/sharedStrings")) {
            readStrings(part);
          } else if (type.endsWith("/styles")) {
            readFormats(part);
          }
        });
    parse(
        "xl/workbook.xml",
        (parent, name, attributes, text) -> {
          if (name.equals("sheet")
              && attributes.getOrDefault("state", "visible").equals("visible")) {
            sheets.put(
                attributes.getOrDefault("name", ""),
                targets.getOrDefault(attributes.get("id"), ""));
          } else if (name.equals("calcPr")) {
            calculation = attributes;
          }
        });
  }

  /**
   * The rows, not empty, of the one visible sheet that has the table's headings.
   *
   * @param padded writes 1.255 as 1.2550, which no decimal comma elsewhere makes ambiguous
   */
  static List<Table.Row> read(
      byte[] bytes, int titleRows, ToIntFunction<Table.Row> score, boolean padded) {
    try {
      Workbook book = new Workbook(bytes);
      List<String> tables = new ArrayList<>();
      List<Table.Row> best = List.of();
      int bestScore = -1;
      for (Map.Entry<String, String> sheet : book.sheets.entrySet()) {
        List<Table.Row> rows = new Sheet(book, padded).read(sheet.getValue());
        int found = rows.stream().limit(titleRows).mapToInt(score).max().orElse(-1);
        if (found > 1) {
          tables.add(Spelling.quote(sheet.getKey()));
        }
        if (found > bestScore) {
          best = rows;
          bestScore = found;
        }
      }
      if (tables.size() > 1) {
        throw new InputException(
            "the sheets %s each hold such a table. Join them, or hide all but one."
                .formatted(String.join(" and ", tables)));
      }
      return best;
    } catch (IOException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | ArithmeticException e) {
      throw damaged();
    }
  }

  String string(int index) {
    return strings.get(index);
  }

  CellFormat format(int style) {
    return style == 0 && formats.isEmpty() ? CellFormat.of("General") : formats.get(style);
  }

  /**
   * Whether a formula's stored value is its result. Programs that cannot calculate store a zero,
   * and ask for a calculation on loading.
   */
  boolean trusts(String stored) {
    boolean stale =
        "manual".equals(calculation.get("calcMode"))
            && calculation.getOrDefault("calcOnSave", "").matches("0|false");
    boolean blank =
        stored.matches("0(\\.0*)?")
            && calculation.getOrDefault("fullCalcOnLoad", "").matches("1|true");
    return !stale && !blank;
  }

  /** Reads one part. A DOCTYPE is refused, so no entity can grow or name another file. */
  void parse(String part, Visitor visitor) {
    byte[] xml = parts.get(part.toLowerCase(Locale.ROOT));
    if (xml == null) {
      throw damaged();
    }
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new ByteArrayInputStream(xml), new Handler(visitor));
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw damaged();
    }
  }

  /** A text with its _xHHHH_ escapes resolved. */
  static String unescape(CharSequence text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void unpack(byte[] bytes) throws IOException {
    int left = MAX_UNPACKED;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] content = zip.readNBytes(left + 1);
        left -= content.length;
        if (left < 0) {
          throw new InputException(
              "the workbook unpacks to more than the limit of " + (MAX_UNPACKED >> 20) + " MB.");
        }
        if (parts.put(entry.getName().toLowerCase(Locale.ROOT), content) != null) {
          throw damaged();
        }
      }
    }
  }

  private void readStrings(String part) {
    StringBuilder runs = new StringBuilder();
    parse(
        part,
        (parent, name, attributes, text) -> {
          if (name.equals("t") && !parent.equals("rPh")) {
            runs.append(text);
          } else if (name.equals("si")) {
            strings.add(unescape(runs));
            CsvRows.checkSize(0, strings.size());
            runs.setLength(0);
          }
        });
  }

  private void readFormats(String part) {
    Map<String, CellFormat> custom = new HashMap<>();
    parse(
        part,
        (parent, name, attributes, text) -> {
          String id = attributes.getOrDefault("numFmtId", "0");
          if (parent.equals("numFmts")) {
            custom.put(id, CellFormat.of(attributes.getOrDefault("formatCode", "")));
          } else if (parent.equals("cellXfs")) {
            formats.add(
                custom.computeIfAbsent(id, key -> CellFormat.builtIn(Integer.parseInt(id))));
          }
        });
  }

  private static InputException damaged() {
    return new InputException(
        "this is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV.");
  }

  @NonNullByDefault({})
  private static final class Handler extends DefaultHandler {
    private static final int DEEPEST = 64;

    private final Visitor visitor;
    private final Deque<Open> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();

    private record Open(String name, Map<String, String> attributes) {}

    Handler(Visitor visitor) {
      this.visitor = visitor;
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes given) {
      if (open.size() > DEEPEST) {
        throw damaged();
      }
      Map<String, String> attributes = new HashMap<>();
      for (int i = 0; i < given.getLength(); i++) {
        attributes.put(given.getLocalName(i), given.getValue(i));
      }
      open.push(new Open(name, attributes));
      text.setLength(0);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      if (text.length() > CsvRows.LONGEST_ROW) {
        throw damaged();
      }
      text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String name, String qualified) {
      Open ended = open.pop();
      visitor.visit(
          open.isEmpty() ? "" : open.getFirst().name(), name, ended.attributes(), text.toString());
      text.setLength(0);
    }
  }
}
