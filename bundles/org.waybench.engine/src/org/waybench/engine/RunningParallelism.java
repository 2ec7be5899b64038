package org.waybench.engine;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A maker's running parallelism of a block on its rail. Each row has a rail length in mm up to
 * which it holds, and then a figure in µm for each grade.
 */
enum RunningParallelism {
  HIWIN(
      "HIWIN catalogue G99TE20-1808, p. 25",
      """
          100 12 7 3 2 2
          200 14 9 4 2 2
          300 15 10 5 3 2
          500 17 12 6 3 2
          700 20 13 7 4 2
          900 22 15 8 5 3
          1100 24 16 9 6 3
          1500 26 18 11 7 4
          1900 28 20 13 8 4
          2500 31 22 15 10 5
          3100 33 25 18 11 6
          3600 36 27 20 14 7
          4000 37 28 21 15 7
          """),
  THK(
      "THK General Catalog, p. A-118",
      """
          50 5 3 2 1.5 1
          80 5 3 2 1.5 1
          125 5 3 2 1.5 1
          200 5 3.5 2 1.5 1
          250 6 4 2.5 1.5 1
          315 7 4.5 3 1.5 1
          400 8 5 3.5 2 1.5
          500 9 6 4.5 2.5 1.5
          630 11 7 5 3 2
          800 12 8.5 6 3.5 2
          1000 13 9 6.5 4 2.5
          1250 15 11 7.5 4.5 3
          1600 16 12 8 5 4
          2000 18 13 8.5 5.5 4.5
          2500 20 14 9.5 6 5
          3150 21 16 11 6.5 5.5
          4000 23 17 12 7.5 6
          5000 24 18 13 8.5 6.5
          """);

  private static final List<String> GRADES = List.of("normal", "H", "P", "SP", "UP");

  private final String source;
  private final List<double[]> rows;

  RunningParallelism(String source, String table) {
    this.source = source;
    rows =
        table
            .lines()
            .map(line -> Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .toList();
  }

  String source() {
    return source;
  }

  /** In m, for a rail length in m. Empty beyond the table. */
  OptionalDouble of(String grade, double railLength) {
    return rows.stream()
        .filter(row -> railLength <= row[0] / 1e3 + 1e-9)
        .mapToDouble(row -> row[1 + GRADES.indexOf(grade)] / 1e6)
        .findFirst();
  }

  /** The longest rail of the table, in m. */
  double longest() {
    return rows.getLast()[0] / 1e3;
  }

  /** Whether the catalogue offers the part of this id in the grade. */
  static boolean offers(String part, String grade) {
    int rank = GRADES.indexOf(grade);
    return !(part.startsWith("hiwin-rg") && rank < GRADES.indexOf("H"))
        && !(part.startsWith("thk-srg") && rank < GRADES.indexOf("P"));
  }
}
