package org.waybench.core.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.waybench.core.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The parts of an xlsx workbook (ECMA-376) that its cells' values depend on. */
final class Workbook {
  private static final String ROOT_RELATIONSHIPS = "_rels/.rels";
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Archive archive;
  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private Map<String, String> calculation = Map.of();

  /** Is told of each element when it ends, with the text directly in it. */
  interface Visitor {
    void visit(String parent, String name, Map<String, String> attributes, String text);
  }

  private Workbook(byte[] bytes) throws IOException {
    archive = Archive.of(bytes);
    String main = mainPart();
    String folder = main.substring(0, main.lastIndexOf('/') + 1);
    Map<String, String> targets = new HashMap<>();
    parse(
        folder + "_rels/" + main.substring(folder.length()) + ".rels",
        (parent, name, attributes, text) -> {
          String part = Archive.resolve(folder, attributes.getOrDefault("Target", ""));
          targets.put(attributes.getOrDefault("Id", ""), part);
          String type = attributes.getOrDefault("Type", "");
          if (type.endsWith("/sharedStrings")) {
            readStrings(part);
          } else if (type.endsWith("/styles")) {
            readFormats(part);
          }
        });
    parse(
        main,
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
    if (sheets.isEmpty()) {
      throw damaged();
    }
  }

  /** The one visible sheet that has the table's headings. Of the others only the top is read. */
  static Sheet read(byte[] bytes, Headings headings) {
    try {
      Workbook book = new Workbook(bytes);
      List<SheetChoice.Candidate> candidates = new ArrayList<>();
      book.sheets.forEach(
          (name, part) ->
              candidates.add(
                  new SheetChoice.Candidate(
                      name, part, Tables.header(Sheet.top(book, part), headings))));
      return Sheet.whole(book, SheetChoice.among(candidates, headings).part());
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
    byte[] xml = archive.part(part).orElseThrow(Workbook::damaged);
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

  /** The part that lists the sheets: where the package says, or else in its usual place. */
  private String mainPart() {
    List<String> named = new ArrayList<>();
    if (archive.part(ROOT_RELATIONSHIPS).isPresent()) {
      parse(
          ROOT_RELATIONSHIPS,
          (parent, name, attributes, text) -> {
            if (attributes.getOrDefault("Type", "").endsWith("/officeDocument")) {
              named.add(Archive.resolve("", attributes.getOrDefault("Target", "")));
            }
          });
    }
    return named.isEmpty() ? "xl/workbook.xml" : named.getFirst();
  }

  private void readStrings(String part) {
    RichText runs = new RichText();
    parse(
        part,
        (parent, name, attributes, text) -> {
          runs.visit(parent, name, attributes, text);
          if (name.equals("si")) {
            strings.add(runs.take());
            CsvRows.checkSize(0, strings.size());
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

  static InputException damaged() {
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
        // Some programs write an empty attribute in place of none.
        if (!given.getValue(i).isEmpty()) {
          attributes.put(given.getLocalName(i), given.getValue(i));
        }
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
