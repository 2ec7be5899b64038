package org.waybench.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.tables.InlineTable;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.TableColumns;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.RailProfile;
import org.waybench.mechanics.Waviness;

/** Puts the mounts on the guideways of a straightness table. */
final class StraightnessReader {
  static final String NAME = "straightness";
  private static final String POSITION = "position";
  private static final String LEFT = "left";
  private static final String RIGHT = "right";
  private static final List<String> OFFSETS = List.of("leftY", "leftZ", "rightY", "rightZ");

  /** In m: a larger range of offsets is hard to believe, and one of the second is no guideway. */
  private static final double USUAL_RANGE = 0.5e-3;

  private static final double LARGEST_OFFSET = 10e-3;

  /** A position may lie beyond the table by this rounding, in m. */
  private static final double ROUNDING = 1e-9;

  private final Table table;
  private final double[] places;
  private final Consumer<Finding> report;

  StraightnessReader(String text, Consumer<Finding> report) {
    this.report = report;
    List<String> columns = new ArrayList<>(OFFSETS);
    columns.addFirst(POSITION);
    table = InlineTable.read(NAME, text, columns);
    if (OFFSETS.stream().noneMatch(this::has)) {
      throw refusal("the table needs a column leftY, leftZ, rightY or rightZ, as in leftZ [µm].");
    }
    places = TableColumns.rising(table, POSITION, Kind.LENGTH);
    OFFSETS.stream().filter(this::has).forEach(this::check);
  }

  /** Left is +y. A mount in the middle between the two guideways takes their mean. */
  List<Axis.Mounted> placed(List<Axis.Mounted> mounts) {
    DoubleSummaryStatistics across =
        mounts.stream().mapToDouble(mount -> mount.at().getY()).summaryStatistics();
    double middle = (across.getMin() + across.getMax()) / 2;
    boolean single = across.getMax() - across.getMin() < ROUNDING;
    reportColumns(single);
    List<RailProfile> sideways = profiles("Y", single);
    List<RailProfile> upwards = profiles("Z", single);
    List<Axis.Mounted> placed = new ArrayList<>();
    for (Axis.Mounted mount : mounts) {
      int side = 1 + (int) Math.signum(Axis.rounded(mount.at().getY() - middle));
      placed.add(
          mount.on(
              new Waviness.Measured(
                  sideways.get(side),
                  upwards.get(side),
                  mount.at().getX(),
                  mount.support().seatLength(),
                  mount.support().hasDiscFace())));
    }
    return placed;
  }

  /**
   * Where the carriage starts. One that never moves and has no start of its own is put on the
   * measured length.
   *
   * @param travel the stroke of the cycle, from the given start
   * @throws InputException if a bearing leaves the measured length
   */
  double start(List<Axis.Mounted> mounts, Axis.Stroke travel, double start) {
    Axis.Stroke allowed = Axis.Stroke.measured(mounts);
    String measured =
        "the table reaches from %s to %s"
            .formatted(Kind.LENGTH.text(places[0]), Kind.LENGTH.text(places[places.length - 1]));
    if (allowed.length() <= 0) {
      double carriage = places[places.length - 1] - places[0] - allowed.length();
      throw refusal(
          "%s, which leaves no stroke: the bearings alone cover %s. Measure a longer part of the guideways."
              .formatted(measured, Kind.LENGTH.text(carriage)));
    }
    if (travel.from() >= allowed.from() - ROUNDING && travel.to() <= allowed.to() + ROUNDING) {
      return start;
    }
    if (travel.length() == 0 && start == 0) {
      double middle = Axis.rounded((allowed.from() + allowed.to()) / 2);
      String message =
          "At position 0 the bearings are not on the measured length, so the carriage stands at %s. Set startPosition for another place."
              .formatted(Kind.LENGTH.text(middle));
      report.accept(Finding.info("start-moved", "startPosition", message));
      return middle;
    }
    throw refusal(
        "%s, but the bearings run from %s to %s. Extend the table%s."
            .formatted(
                measured,
                Kind.LENGTH.text(places[0] + travel.from() - allowed.from()),
                Kind.LENGTH.text(places[places.length - 1] + travel.to() - allowed.to()),
                travel.length() > allowed.length()
                    ? ", or shorten the stroke to " + Kind.LENGTH.text(allowed.length())
                    : ", or set startPosition between %s and %s"
                        .formatted(
                            Kind.LENGTH.text(start + allowed.from() - travel.from()),
                            Kind.LENGTH.text(start + allowed.to() - travel.to()))));
  }

  /** Refuses limits of travel at which a bearing leaves the measured length. */
  static void checkLimits(List<Axis.Mounted> mounts, Axis.Stroke limits) {
    Axis.Stroke allowed = Axis.Stroke.measured(mounts);
    if (limits.from() < allowed.from() - ROUNDING || limits.to() > allowed.to() + ROUNDING) {
      throw refusal(
          "the table allows positions from %s to %s only. Extend it, or keep travelFrom and travelTo within these."
              .formatted(Kind.LENGTH.text(allowed.from()), Kind.LENGTH.text(allowed.to())));
    }
  }

  /** For the right, the middle and the left. */
  private List<RailProfile> profiles(String direction, boolean single) {
    double[] left = offsets(LEFT + direction);
    double[] right = offsets(RIGHT + direction);
    double[] middle = new double[places.length];
    double share = single ? has(LEFT + direction) ? 1 : 0 : 0.5;
    Arrays.setAll(middle, i -> share * left[i] + (1 - share) * right[i]);
    return List.of(
        new RailProfile(places, right),
        new RailProfile(places, middle),
        new RailProfile(places, left));
  }

  private void reportColumns(boolean single) {
    List<String> missing = new ArrayList<>();
    for (String direction : List.of("Y", "Z")) {
      List<String> both = List.of(LEFT + direction, RIGHT + direction);
      List<String> absent = both.stream().filter(name -> !has(name)).toList();
      if (single && absent.isEmpty()) {
        String message =
            "The column %s has no effect: all mounts are on one guideway, which follows %s."
                .formatted(both.getLast(), both.getFirst());
        report.accept(Finding.warning("column-ignored", NAME, message));
      } else if (!single || absent.size() == 2) {
        missing.addAll(absent);
      }
    }
    if (!missing.isEmpty()) {
      String message =
          "The straightness table has no column %s. The guideways count as straight there."
              .formatted(String.join(", ", missing));
      report.accept(Finding.info("straightness-incomplete", NAME, message));
    }
  }

  private void check(String name) {
    DoubleSummaryStatistics range = Arrays.stream(offsets(name)).summaryStatistics();
    double largest = Math.max(range.getMax(), -range.getMin());
    if (largest > LARGEST_OFFSET) {
      throw refusal(
          "%s reaches %s, and at most %s is allowed. Check the unit in its heading."
              .formatted(name, Kind.LENGTH.text(largest), Kind.LENGTH.text(LARGEST_OFFSET)));
    }
    if (range.getMax() - range.getMin() > USUAL_RANGE) {
      String message =
          "The column %s varies by %s, which is unusual for a guideway. Check the values and their unit."
              .formatted(name, Kind.FILM.text(range.getMax() - range.getMin()));
      report.accept(Finding.warning("unusual-value", NAME, message));
    }
  }

  private boolean has(String name) {
    return table.column(name).isPresent();
  }

  private double[] offsets(String name) {
    return has(name) ? TableColumns.si(table, name, Kind.FILM) : new double[places.length];
  }

  private static InputException refusal(String cause) {
    return new InputException(NAME, NAME + ": " + cause);
  }
}
