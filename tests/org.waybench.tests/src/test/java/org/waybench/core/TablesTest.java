package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertMentions;
import static org.waybench.Messages.assertRefused;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.core.tables.CsvText;
import org.waybench.core.tables.Headings;
import org.waybench.core.tables.InlineTable;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.Tables;
import org.waybench.core.units.Kind;

class TablesTest {
  private static Table read(byte[] bytes) {
    return Tables.read("t.csv", bytes, List.of("case", "minFilm"));
  }

  private static Table read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static double lastFilm(Table table) {
    table.checkShape(table.rows().getLast());
    return table
        .quantity(table.rows().getLast(), table.column("minFilm").orElseThrow())
        .si(Kind.FILM);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "case,minFilm [µm]\na,1.25\n",
        "case;minFilm [µm]\r\na;1,25\r\n;\r\n",
        "sep=;\ncase;minFilm [µm]\na;1,25",
        "Press 4, rev. B\n\nCASE\tMin Film (um)\na\t 1.25 \n",
        "case,minFilm [mm],\n\"a, \"\"b\"\"\",1.25 µm,\n",
        "case;minFilm [µm]\na;0,5\nb;1,250\n",
        "case;minFilm [µm]\na;0.5\nb;1.250\n",
        "case,minFilm [µm]\na,1.250\n",
        "case,minFilm [µm]\n\"1,5\",1.250\n",
        "case;minFilm [µm]\n1.1;0,5\n1.2;1,250\n",
        "case,minFilm\n,µm\na,1.25\n",
        "case;minFilm\nEinheit;[UM]\na;1,25\n",
        "case,minFilm [µm]\n-,(µm)\na,1.25\n"
      })
  void readsWhatSpreadsheetsSave(String text) {
    assertEquals(1.25e-6, lastFilm(read(text)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsTheirEncodings(String charset) {
    assertEquals(
        2e-6, lastFilm(read("case,minFilm [µm]\na,2\n".getBytes(Charset.forName(charset)))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a;1,250",
        "a;12.500\nb;1.250",
        "1.1;2\n1.2;1.250",
        "1,1;2\n1,2;1,250",
        "0.5 mm;1.250",
        "a;0.5\nb;1.250.000\nc;1.250",
        "a;0,5\nb;1.250",
        "a;0,5\nb;0.5\nc;1,250",
        "a;0,5\nb;0.5\nc;1.250"
      })
  void refusesADoubtfulDecimalMark(String rows) {
    assertRefused(() -> lastFilm(read("case;minFilm [µm]\n" + rows)), "could mean 1250");
  }

  @ParameterizedTest
  @CsvSource({
    "1252,Größe Ø 40 in kg/m³ bei 20 °C,false",
    "1252,arrêt de la pièce,false",
    "1252,diseño,true",
    "1252,Größe y diseño à côté,true",
    "1250,Zatížení při řezání,true",
    "1250,wał,true",
    "1250,obciążenie prowadnicy,true",
    "1250,előtolás ütem,true",
    "1254,kızak yağı,true",
    "1251,Пресс и ось 20 °C,true",
    "1253,φορτίο άξονα,true"
  })
  void findsTheWindowsCodePageAndSaysWhereItHadToChoose(int page, String name, boolean doubtful) {
    byte[] bytes =
        ("case;minFilm [µm]\n" + name + ";2").getBytes(Charset.forName("windows-" + page));
    Table table = read(bytes);
    assertEquals(name, table.text(table.rows().getFirst(), "case"));
    assertEquals(2e-6, lastFilm(table));
    assertEquals(doubtful, Tables.doubt(bytes).isPresent());
    Tables.doubt(bytes).ifPresent(note -> assertMentions(note, "windows-" + page, "CSV UTF-8"));
  }

  @ParameterizedTest
  @CsvSource({"GBK,导轨载荷工况", "windows-31j,すべり案内", "IBM850,Größe für"})
  void refusesACodePageThatItWouldGarble(String charset, String name) {
    assertRefused(
        () -> read(("case\n" + name).getBytes(Charset.forName(charset))), "line 2", "CSV UTF-8");
  }

  @Test
  void refusesUtf8WithAStrayByte() {
    byte[] bytes = "case\nGröße\nx?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 'é';
    assertRefused(() -> read(bytes), "line 3", "CSV UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total,3", "SUMME:,7", "Итого,3", "Total film,3", ",3"})
  void refusesARowOfTotals(String last) {
    assertRefused(() -> lastFilm(read("case,minFilm [µm]\na,1\nb,2\n" + last)), "row of totals");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a,1\nb,2\nc,3", ",1\n,2\n,3", "a,1\nb,1\nTotal loss of oil,3", "a,1\nb,1\n,3"})
  void takesARowThatOnlyResemblesTotals(String rows) {
    assertEquals(3e-6, lastFilm(read("case,minFilm [µm]\n" + rows)));
  }

  @Test
  void neitherATextColumnNorASingleColumnShowsTheDecimalMark() {
    byte[] bytes = "steel;minFilm [µm]\n1.7225;1.250".getBytes(StandardCharsets.UTF_8);
    Headings headings = Headings.of(List.of("steel", "minFilm")).withTexts(List.of("steel"));
    assertRefused(() -> lastFilm(Tables.read("t.csv", bytes, headings)), "could mean 1250");
    assertRefused(() -> lastFilm(read("minFilm [µm]\n1.250")), "could mean 1250");
    assertEquals(
        1.25e-6, lastFilm(InlineTable.read("t", "minFilm [µm]; 1.250", List.of("minFilm"))));
  }

  @Test
  void aRowOfUnitsNeitherOverridesAHeadingNorHidesAValue() {
    assertRefused(() -> read("case,minFilm [mm]\n,µm\na,1"), "row 2", "\"µm\" here", "\"mm\"");
    assertRefused(() -> read("case,minFilm\n,µm"), "no rows");
    assertEquals(1, read("case,minFilm [µm]\n-,[-]\na,1").rows().size());
    assertEquals(2, read("case,minFilm [µm]\na,-\nb,1").rows().size());
    assertEquals(2, read("case,minFilm\nm,2 mm\ns,3 mm").rows().size());
    assertEquals(2, read("case,minFilm\nm,\ns,3 mm").rows().size());
  }

  private static String pasted(String text) {
    return InlineTable.text("t", InlineTable.read("t", text, List.of("angle", "load")));
  }

  @Test
  void aPastedTableFollowsTheSameRules() {
    String header = "angle\tload\n°\tkN\n";
    assertEquals("angle [°], load [kN]; 0, 1.5; 90, 1.250", pasted(header + "0\t1,5\n90\t1,250"));
    assertRefused(() -> pasted(header + "0\t1\n90\t18.000"), "row 4", "could mean 18000");
    assertRefused(() -> pasted(header + "0\t1\n90\t12\n180\t3\n270\t16"), "row 6", "totals");
    assertEquals(
        "angle [°], load [kN]; 0, 0; 90, 1; 180, 2; 270, 3",
        pasted(header + "0\t0\n90\t1\n180\t2\n270\t3"));
  }

  @Test
  void ignoresRemarksButNoOtherColumn() {
    assertEquals(2e-6, lastFilm(read("case,Remarks,minFilm [µm],# drawing\na,new,2,4711\n,end,,")));
    assertEquals(2e-6, lastFilm(read("minFilm [µm];Bemerkung\n2;4711")));
    assertRefused(() -> read("case,minFilm [µm],oil\na,2,iso-vg-46"), "\"oil\"", "with #");
    assertRefused(() -> read("Remarks\nnew"), "no heading");
  }

  @ParameterizedTest
  @ValueSource(strings = {"minFilm [mm],Remarks\n1,25", "minFilm [mm],case\n1,a\n1,25,"})
  void anUnquotedDecimalCommaIsNotLostInTheNextColumn(String text) {
    assertRefused(() -> lastFilm(read(text)), "stray separator");
  }

  @ParameterizedTest
  @CsvSource({
    "MM,mm",
    "ΜM,µm",
    "µm,µm",
    "KN,kN",
    "M/MIN,m/min",
    "KG/M³,kg/m³",
    "°c,°C",
    "mN,mN",
    "MN,MN",
    "MW,MW",
    "MPA,MPA",
    "NM,NM"
  })
  void mendsTheCaseOfAHeadingsUnitWhereOnlyOneFits(String typed, String read) {
    assertEquals(read, read("MINFILM [" + typed + "]\n1").columns().getFirst().unit());
  }

  @Test
  void namesThePlaceOfAFault() {
    assertRefused(
        () -> read("case,minFlim\na,1"), "t.csv: row 1, column 2", "Did you mean minFilm?");
    assertRefused(() -> read("minFilm,min film\n1,1"), "two columns");
    assertRefused(() -> read("case\na\n\"b"), "row 3", "quotation mark");
    assertRefused(() -> read("case,minFilm\n"), "no rows");
    assertRefused(() -> read(""), "empty");
    assertRefused(() -> lastFilm(read("case,minFilm [mm]\na,12.5-")), "ends in a minus sign");
    assertRefused(() -> read("PK\3\4\0\0"), "not an xlsx workbook");
    assertRefused(() -> lastFilm(read("case,minFilm [mm]\na,0,3")), "column 3 has no heading");
  }

  @Test
  void writtenTextIsNeverAFormula() {
    assertEquals(
        "'=1+1,-2.5,,\"a,b\"\n",
        new CsvText().row(List.of("=1+1", -2.5, Double.NaN, "a,b")).toString());
  }
}
