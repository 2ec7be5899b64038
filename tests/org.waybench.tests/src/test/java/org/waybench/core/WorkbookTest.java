package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.core.tables.Headings;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.Tables;

class WorkbookTest {
  private static final String HEADER =
      "<row r='2'><c r='A2' t='s'><v>0</v></c><c r='B2' t='inlineStr'><is><t>gap [mm]</t></is></c></row>";
  private static final String SHEET = "<sheet name='One' id='s'/>";

  private final Map<String, String> parts = new LinkedHashMap<>();

  WorkbookTest() {
    parts.put(
        "xl/workbook.xml",
        "<workbook><sheets>" + SHEET + "</sheets><calcPr fullCalcOnLoad='1'/></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='s' Target='/xl/s.xml'/><Relationship Type='x/styles' Target='f.xml'/><Relationship Type='x/sharedStrings' Target='t.xml'/></Relationships>");
    parts.put(
        "xl/t.xml",
        "<sst><si><r><t>ca</t></r><r><t>se</t></r><rPh><t>x</t></rPh></si><si><t>0,3</t></si></sst>");
    parts.put(
        "xl/f.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 "µm"'/><numFmt numFmtId='165' formatCode='d\\.m\\.'/>
        <numFmt numFmtId='166' formatCode='0,'/><numFmt numFmtId='167' formatCode='_(* #,##0.00_);[Red]\\(0\\)'/></numFmts>
        <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
        <cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/>
        <xf numFmtId='166'/><xf numFmtId='167'/></cellXfs></styleSheet>""");
    sheet("<row><c><v>1</v></c></row>", "");
  }

  private void sheet(String rows, String after) {
    parts.put(
        "xl/s.xml",
        "<worksheet><sheetData>" + HEADER + rows + "</sheetData>" + after + "</worksheet>");
  }

  private Table read() {
    return read(zipped(), Headings.of(List.of("case", "gap")));
  }

  private static Table read(byte[] bytes, Headings headings) {
    return Tables.read("t.xlsx", bytes, headings);
  }

  private byte[] zipped() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private String gap(int row) {
    Table table = read();
    table.checkShape(table.rows().get(row));
    return table.quantity(table.rows().get(row), table.column("gap").orElseThrow()).toString();
  }

  @ParameterizedTest
  @CsvSource({
    "0,<v>0.30000000000000004</v>,0.3 mm",
    "0,<v>2.4999999999999998E-5</v>,0.000025 mm",
    "0,<v>1200</v>,1200 mm",
    "0,<f>1/4</f><v>0.25</v>,0.25 mm",
    "1,<v>0.07</v>,7 %",
    "3,<v>12.34</v>,12.34 µm",
    "6,<v>-1234.5</v>,-1234.5 mm"
  })
  void aNumberMeansWhatTheSheetShows(int style, String content, String expected) {
    sheet("<row r='5'><c r='B5' s='" + style + "'>" + content + "</c></row>", "");
    assertEquals(expected, gap(0));
    assertEquals(5, read().rows().getFirst().number());
  }

  @ParameterizedTest
  @CsvSource({
    "s='2',<v>45413</v>,DATE",
    "s='4',<v>45413</v>,DATE",
    "s='5',<v>5000</v>,SCALED",
    "t='e',<f>1/0</f><v>#DIV/0!</v>,DIV",
    "t='b',<v>1</v>,TRUE",
    "s='0',<f>1/4</f><v/>,NOT CALCULATED",
    "s='0',<f>1/4</f><v>0</v>,NOT CALCULATED",
    "s='99',<v>1</v>,damaged"
  })
  void whatIsNoPlainNumberIsRefused(String attribute, String content, String cause) {
    sheet("<row r='3'><c r='B3' " + attribute + ">" + content + "</c></row>", "");
    assertRefused(() -> gap(0), cause);
  }

  @Test
  void aDecimalCommaInTextLeavesNumbersUnambiguous() {
    sheet("<row><c/><c t='s'><v>1</v></c></row><row><c/><c><v>1.255</v></c></row>", "");
    assertEquals(List.of("0.3 mm", "1.2550 mm"), List.of(gap(0), gap(1)));
  }

  @Test
  void aMergedCellStandsInEachOfItsRows() {
    sheet(
        "<row><c><v>1</v></c><c><v>4</v></c></row><row><c><v>2</v></c></row>",
        "<mergeCells><mergeCell ref='B3:B4'/></mergeCells>");
    assertEquals("4 mm", gap(1));
  }

  @Test
  void noSheetIsDroppedInSilence() {
    parts.put(
        "xl/workbook.xml", "<workbook>" + SHEET + SHEET.replace("One", "Two") + "</workbook>");
    assertRefused(this::read, "\"One\" and \"Two\"");
    parts.computeIfPresent(
        "xl/workbook.xml", (name, xml) -> xml.replace("'Two'", "'Two' state='hidden'"));
    assertEquals(1, read().rows().size());
  }

  private static String textRow(String... cells) {
    return Stream.of(cells)
        .map(cell -> "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
        .collect(Collectors.joining("", "<row>", "</row>"));
  }

  /** Puts a sheet with these rows before the table's. */
  private void otherSheet(String rows) {
    parts.put("xl/workbook.xml", "<workbook><sheet name='Other' id='o'/>" + SHEET + "</workbook>");
    parts.computeIfPresent(
        "xl/_rels/workbook.xml.rels",
        (name, xml) -> xml.replace("</", "<Relationship Id='o' Target='o.xml'/></"));
    parts.put("xl/o.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
  }

  @ParameterizedTest
  @CsvSource({
    "t='inlineStr',<v>20</v><is><t>20</t></is>",
    "t='inlineStr',<is><t>20</t></is><v>0</v>",
    "t='inlineStr',<v>20</v>",
    "t='n',<v>20</v><is><t>20</t></is>",
    "s='' t='' r='',<v>20</v>",
    "t='inlineStr',<is><r><t>2</t></r><r><rPr><b/><vertAlign val='baseline'/></rPr><t>0</t></r></is>",
    "t='inlineStr',<is><t>20</t><rPh><t>1</t></rPh><rPh><r><t>2</t></r></rPh></is>"
  })
  void aCellHoldsItsValueOnce(String attributes, String content) {
    sheet("<row><c/><c " + attributes + ">" + content + "</c></row>", "");
    assertEquals("20 mm", gap(0));
  }

  @ParameterizedTest
  @CsvSource({
    "10,vertAlign val='superscript',3,raised",
    "10,vertAlign val='superscript',-3,raised",
    "2·10,vertAlign val='superscript',3,raised",
    "20,vertAlign val='superscript',1),raised",
    "10,vertAlign val='subscript',2,lowered",
    "25,strike,20,STRUCK OUT"
  })
  void formattedDigitsNeverJoinANumber(String plain, String format, String run, String cause) {
    String runs = "<r><t>%s</t></r><r><rPr><%s/></rPr><t>%s</t></r>".formatted(plain, format, run);
    sheet("<row><c/><c t='inlineStr'><is>" + runs + "</is></c></row>", "");
    assertRefused(() -> gap(0), cause);
    parts.put("xl/t.xml", "<sst><si><t>case</t></si><si>" + runs + "</si></sst>");
    sheet("<row><c/><c t='s'><v>1</v></c></row>", "");
    assertRefused(() -> gap(0), cause);
  }

  @Test
  void aRaisedPowerStaysInAUnitAndPhoneticRunsStayOut() {
    parts.put(
        "xl/t.xml",
        """
        <sst><si><t>case</t><rPh><r><t>ケース</t></r></rPh></si><si><r><t>5 mm</t></r>
        <r><rPr><vertAlign val='superscript'/></rPr><t>2</t></r></si></sst>""");
    sheet("<row><c/><c t='s'><v>1</v></c></row>", "");
    assertEquals("5 mm²", gap(0));
  }

  @Test
  void onlyNumbersStoredAsTextShowTheDecimalMark() {
    String number = "<row><c><v>1.125</v></c><c><v>0.5</v></c></row>";
    sheet(textRow("1.1", "18.000") + number, "");
    assertRefused(() -> gap(0), "could mean 18000");
    sheet(textRow("a", "1,250") + textRow("b", "0,3") + number, "");
    assertEquals(List.of("1.250 mm", "0.5 mm"), List.of(gap(0), gap(2)));
    assertEquals("1.125", read().text(read().rows().getLast(), "case"));
  }

  @Test
  void aSheetBeyondTheLimitsMattersOnlyIfItIsTheTable() {
    String wide = "<row>" + "<c><v>1</v></c>".repeat(300) + "</row>";
    otherSheet(wide + textRow("x".repeat(20_000)) + wide.repeat(40));
    assertEquals(1, read().rows().size());
    sheet(wide, "");
    assertRefused(this::read, "limit of 256 columns");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Point,X,Y,Z", "x,y,z", "part,maker,gap,x,price"})
  void anUnrelatedSheetIsLeftAlone(String header) {
    otherSheet(textRow(header.split(",")));
    Headings headings = Headings.of(List.of("case", "gap", "x", "y", "z")).identifiedBy("gap");
    assertEquals("gap", read(zipped(), headings).columns().getLast().name());
  }

  @Test
  void aSecondSheetWithMisspeltHeadingsIsNotDropped() {
    otherSheet(textRow("case", "gap", "lenght", "widht"));
    assertRefused(this::read, "\"Other\" and \"One\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "book/data/", "book\\"})
  void partsLieWhereThePackageSays(String folder) {
    Map<String, String> usual = new LinkedHashMap<>(parts);
    parts.clear();
    usual.forEach(
        (name, xml) ->
            parts.put(
                name.replace("xl/", folder).replace("workbook.", "Main."),
                xml.replace("/xl/s.xml", "./sheets/../s.xml")));
    parts.put(
        "_rels\\.rels",
        "<Relationships><Relationship Type='x/officeDocument' Target='/%sMain.xml'/></Relationships>"
            .formatted(folder));
    sheetIsRead(zipped());
  }

  private static void sheetIsRead(byte[] bytes) {
    Table table = read(bytes, Headings.of(List.of("case", "gap")));
    assertEquals("1", table.text(table.rows().getFirst(), "case"));
  }

  @Test
  void uncompressedPartsMayGiveTheirSizeLater() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Integer> starts = new ArrayList<>();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        byte[] content = part.getValue().getBytes(StandardCharsets.UTF_8);
        CRC32 checksum = new CRC32();
        checksum.update(content);
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(checksum.getValue());
        starts.add(out.size());
        zip.putNextEntry(entry);
        zip.write(content);
        zip.closeEntry();
      }
    }
    byte[] bytes = out.toByteArray();
    for (int start : starts) {
      // As a streaming writer leaves a local header: flag bit 3 set, no checksum and no sizes.
      bytes[start + 6] |= 8;
      Arrays.fill(bytes, start + 14, start + 26, (byte) 0);
    }
    sheetIsRead(bytes);
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("<v>1</v>") + 3] = '7';
    assertRefused(() -> sheetIsRead(bytes), "damaged");
  }

  @Test
  void anEntityIsRefused() {
    parts.put("xl/t.xml", "<!DOCTYPE sst [<!ENTITY e 'case'>]><sst><si><t>&e;</t></si></sst>");
    assertRefused(this::read, "damaged");
  }

  @Test
  void unpackingStopsAtTheLimit() {
    String filler = " ".repeat(1 << 20);
    IntStream.range(0, 101).forEach(i -> parts.put("filler" + i, filler));
    assertRefused(this::read, "limit of 100 MB");
  }
}
