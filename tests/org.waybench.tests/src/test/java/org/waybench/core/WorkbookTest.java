package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Tables.read("t.xlsx", bytes.toByteArray(), List.of("case", "gap"));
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
