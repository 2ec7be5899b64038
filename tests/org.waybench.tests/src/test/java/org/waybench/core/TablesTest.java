package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertRefused;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.core.tables.CsvText;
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
        "case;minFilm [µm]\na;0,5\nb;1,250\n"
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
      strings = {"a;1,250", "a;0,5\nb;1.250", "a;0,5\nb;0.5\nc;1,250", "a;0,5\nb;0.5\nc;1.250"})
  void refusesADoubtfulDecimalMark(String rows) {
    assertRefused(() -> lastFilm(read("case;minFilm [µm]\n" + rows)), "could mean 1250");
  }

  @Test
  void refusesACodePageThatItWouldGarble() {
    Table western = read("case\nGröße".getBytes(Charset.forName("windows-1252")));
    assertEquals("Größe", western.text(western.rows().getFirst(), "case"));
    assertRefused(
        () -> read("case\nПресс".getBytes(Charset.forName("windows-1251"))), "line 2", "CSV UTF-8");
  }

  @Test
  void namesThePlaceOfAFault() {
    assertRefused(
        () -> read("case,minFlim\na,1"), "t.csv: row 1, column 2", "Did you mean minFilm?");
    assertRefused(() -> read("minFilm,min film\n1,1"), "two columns");
    assertRefused(() -> read("case\na\n\"b"), "row 3", "quotation mark");
    assertRefused(() -> read("case,minFilm\n"), "no rows");
    assertRefused(() -> read(""), "empty");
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
