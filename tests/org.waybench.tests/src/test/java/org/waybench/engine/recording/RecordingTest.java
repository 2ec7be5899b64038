package org.waybench.engine.recording;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertRefused;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.core.results.Finding;
import org.waybench.mechanics.cycle.Trace;

/** The forms that recorders write, and what is told of their faults. */
class RecordingTest {
  private static final String HEADER = "time [s],position [mm]\n";
  private static final String ROWS = "0,1.5\n0.5,2.5\n1,3.5\n1.5,4.5\n";
  private static final String[] BY_NUMBER = {"time=1 [s]", "position=2 [mm]"};

  @TempDir Path folder;

  private Recording read(String text, String... options) {
    return read(text.getBytes(StandardCharsets.UTF_8), options);
  }

  private Recording read(byte[] bytes, String... options) {
    try {
      return Recording.read(
          Files.write(folder.resolve("x.csv"), bytes),
          Stream.of(options)
              .map(each -> each.split("="))
              .collect(Collectors.toMap(each -> each[0], each -> each[1])),
          share -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void assertSteady(Recording recording, String... codes) {
    Trace trace = recording.trace();
    assertArrayEquals(new double[] {1.5e-3, 2.5e-3, 3.5e-3, 4.5e-3}, trace.position(), 1e-15);
    assertArrayEquals(new double[] {2e-3, 2e-3, 2e-3, 2e-3}, trace.speed(), 1e-12);
    assertArrayEquals(new double[] {0.25, 0.5, 0.5, 0.25}, trace.duration(), 1e-9);
    assertEquals(List.of(codes), recording.findings().stream().map(Finding::code).toList());
  }

  private static void assertTells(Recording recording, String code, String words) {
    assertTrue(
        recording.findings().stream()
            .anyMatch(each -> each.code().equals(code) && each.message().contains(words)),
        recording.findings().toString());
  }

  private static double time(Recording recording) {
    return DoubleStream.of(recording.trace().duration()).sum();
  }

  /** 10 mm/s, with a row for each second. */
  private static String rows(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> i + "," + 10 * i + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void everyFormOfOneTableReadsTheSame() {
    String commas = ROWS.replace(',', ';').replace('.', ',');
    for (String text :
        List.of(
            HEADER + ROWS,
            HEADER + ROWS.strip(),
            (HEADER + ROWS).replace("\n", "\r\n"),
            (HEADER + ROWS).replace("\n", "\r"),
            (HEADER + ROWS).replace("\n", ",,\n,,,\n"),
            (HEADER + ROWS).replace(",", " , "),
            (HEADER + ROWS).replace(',', '\t'),
            (HEADER + ROWS).replace(",", "   "),
            (HEADER + ROWS).replaceAll("[^,\n]+", "\"$0\""),
            "# Recorder 3, 2 channels\n% more\n" + HEADER + "# start\n" + ROWS + "# end\n",
            "# time [s] position [mm]\n" + ROWS.replace(',', ' '),
            "[Settings]\nRate,2\nChannels,2\nAxis,X\n\n" + HEADER + ROWS,
            "Time;Position\ns;mm\n" + commas,
            "Machine;7\nTime;Position\n[s];[mm]\n" + commas,
            "time position\n(s) (mm)\n" + commas.replace(';', ' '),
            "time (ms),position (m)\n0,1.5E-03\n5e2,.0025\n+1000,3.5e-3\n1500.,0.00450000000000000000001\n",
            HEADER + "0,1.5\n0.5,2.5\n" + HEADER + "1,3.5\n1.5,4.5\n",
            "time,position [mm]\n2024-02-29T23:59:59Z,1.5\n2024-02-29T23:59:59.5Z,2.5\n2024-03-01T00:00:00Z,3.5\n2024-03-01T01:00:00.5+01:00,4.5\n")) {
      assertDoesNotThrow(() -> assertSteady(read(text)), text);
    }
    assertSteady(read(ROWS, BY_NUMBER));
    assertSteady(
        read(
            "Gain,1,1\nOffset,0,0\nTitle,,\nt,x,n\n" + ROWS.replace("\n", ",7\n"),
            "time=t [s]",
            "position=x [mm]"));
    assertSteady(read("Rate: 2 Hz\n" + ROWS.replace(',', ' '), BY_NUMBER));
    assertSteady(read("t,s\n" + ROWS, "time=t [s]", "position=s [mm]"));
    assertSteady(read("t,Pos (X)\n" + ROWS, "time=t [s]", "position=Pos (X) [mm]"));
    assertSteady(read("position [mm]\n1,5\n2,5\n3,5\n4,5\n", "period=500ms"));
    assertSteady(read(HEADER + ROWS.replaceAll("(?m)^[^,]+", "7"), "period=0.5 s"));
  }

  @Test
  void encodingsAndTheChecksum() throws Exception {
    String text = "time [s];position [µm]\n0;1500\n0,5;2500\n1;3500\n1,5;4500\n";
    for (String name : List.of("windows-1252", "UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM")) {
      byte[] bytes = text.getBytes(Charset.forName(name));
      assertSteady(read(bytes));
      assertEquals(
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)),
          read(bytes).checksum());
    }
    assertSteady(read("\uFEFF" + text));
    assertRefused(() -> read(new byte[] {'P', 'K', 3, 4, 0, 0}), "not delimited text");
  }

  @Test
  void aDoubtfulMarkOrUnitIsNeverGuessed() {
    String doubtful = "time [s];position [mm]\n0;1,500\n1;2,500\n2;3,500\n";
    assertRefused(() -> read(doubtful), "\"1,500\" in line 2");
    assertEquals(1.5e-3, read(doubtful, "decimal=comma").trace().position()[0], 1e-15);
    assertEquals(1.5, read(doubtful, "decimal=point").trace().position()[0], 1e-15);
    assertArrayEquals(
        new double[] {0.9995, 1.2005},
        read("time [s];position [mm]\n0;999,5\n1;1.200,5\n").trace().position(),
        1e-15);
    assertRefused(() -> read(doubtful.replace(',', '.')), "could group thousands");
    assertRefused(() -> read(doubtful + "3;4.5\n"), "has a point, and");
    assertRefused(() -> read(doubtful + "3;4.5\n", "decimal=comma"), "line 5, column 2");
    assertRefused(
        () -> read("1,5\n2,5\n3,5\n", "period=1s", "position=1 [mm]"), "one number or two");
    assertRefused(() -> read("time [s],position\n" + ROWS), "\"position\" has no unit");
    assertRefused(() -> read("time [s],position [N]\n" + ROWS), "does not fit");
    assertTells(read(HEADER + ROWS, "position=2 [in]"), "trace-inconsistent", "read in in");
  }

  @Test
  void faultsAreRefusedWithTheirPlace() {
    assertRefused(() -> read(HEADER + "0,x\n" + rows(1, 20)), "line 2, column 2");
    assertRefused(() -> read(HEADER + rows(0, 5) + "5\n" + rows(6, 20)), "line 7");
    assertRefused(() -> read(HEADER + rows(0, 20) + "20,200,5\n"), "line 22");
    assertRefused(() -> read(HEADER + rows(0, 20) + "20,1e999\n"), "too large");
    assertRefused(() -> read(HEADER + ROWS, "speed=positon"), "Did you mean position?");
    assertRefused(() -> read(HEADER + ROWS, "sped=2"), "Did you mean speed?");
    assertRefused(() -> read(HEADER + ROWS, "time=1", "period=1s"), "not both");
    assertRefused(() -> read(HEADER + ROWS, "position=none"), "position or the speed");
    assertRefused(
        () -> read(HEADER + rows(0, 5) + "#DIV/0!,50\n" + rows(6, 20)), "line 7, column 1");
    assertRefused(() -> read(ROWS), "no column is the time");
    assertRefused(() -> read(HEADER), "no rows of numbers");
    assertRefused(() -> read(HEADER + "3,1\n2,2\n1,3\n0,4\n"), "time runs backwards");
    assertRefused(() -> read(HEADER + "0,1\n0,2\n1,3\n1,4\n"), "give the period");
    assertRefused(() -> read("time [ms],position [m]\n" + rows(0, 9)), "beyond the limit");
  }

  @Test
  void breaksAreToldAndNothingIsDerivedAcrossThem() {
    Recording gap = read(HEADER + rows(0, 11) + rows(50, 61));
    assertTells(gap, "trace-gap", "line 13. The missing 40 s");
    Recording back = read(HEADER + rows(0, 11) + rows(0, 11));
    assertTells(back, "trace-time", "backwards in line 13");
    Recording overrun =
        read(
            (rows(0, 11) + "overrun\n" + rows(50, 61)).replace(",", " ").replace("\n", " \n"),
            "period=1s",
            "position=2 [mm]");
    assertTells(overrun, "trace-gap", "(overrun) in line 12");
    Recording missing = read(HEADER + rows(0, 11) + "11,NaN\n" + rows(12, 21) + "21", "period=1s");
    assertTells(missing, "trace-gap", "lacks a value in line 13");
    assertTells(missing, "trace-gap", "left out, from line 23");
    for (Recording each : List.of(gap, back, overrun, missing)) {
      assertEquals(20, time(each), 1e-9);
      DoubleStream.of(each.trace().speed()).forEach(speed -> assertEquals(0.01, speed, 1e-12));
    }
  }

  @Test
  void loadsAreReadOrElseToldOf() {
    Recording recording =
        read(
            "time [s],speed [m/min],forceY [kN],momentZ [N m],Fx,Cut [N]\n0,6,1,2,3,4\n1,6,-2,5,3,4\n");
    assertArrayEquals(new double[] {1000, -2000}, recording.trace().loads()[1]);
    assertArrayEquals(new double[] {2, 5}, recording.trace().loads()[5]);
    assertArrayEquals(new double[] {0, 0.1}, recording.trace().position(), 1e-15);
    assertTells(recording, "trace-unused-column", "column 5 \"Fx\", column 6 \"Cut\"");
  }

  @Test
  void aLongFileIsStreamedAndCanBeCancelled() {
    Recording recording = read((HEADER + rows(0, 60_000)).replace("\n", "\r\n"));
    assertEquals(60_000, recording.trace().size());
    assertEquals(59_999, time(recording), 1e-6);
    assertEquals(List.of(), recording.findings());
    assertThrows(
        CancellationException.class,
        () -> TraceImport.of(folder.resolve("x.csv"), Map.of(), share -> {}, () -> true));
  }
}
