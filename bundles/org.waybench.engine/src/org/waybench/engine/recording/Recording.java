package org.waybench.engine.recording;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.UserFiles;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.internal.text.TextLines;
import org.waybench.mechanics.cycle.Trace;

/**
 * A recording of an axis, with the columns that it lacks derived from the others.
 *
 * @param axis its name, if the file is read for several
 * @param source the file's name, without its folder
 * @param checksum the file's SHA-256, in hexadecimal
 * @param smoothing what was derived and how, in sentences
 */
public record Recording(
    String axis,
    Trace trace,
    String source,
    String checksum,
    String smoothing,
    List<Finding> findings) {
  static final String INCONSISTENT = "trace-inconsistent";
  static final String GAP = "trace-gap";
  static final String TIME = "trace-time";
  static final String FALSE_POSITION = "trace-false-position";

  private static final String BINARY = "this is not delimited text. Save the recording as CSV.";

  /** In m/s and m/s², as for a motion profile. */
  private static final double FASTEST = 100;

  private static final double HARDEST = 1000;

  /** With more numbers than fill 300 MB, the durations take the place of the clock. */
  private static final long MOST_NUMBERS = 37_500_000;

  /** The share of the work that is reading the file. */
  private static final double READING = 0.7;

  private record Motion(
      String axis, Map<Channel, double[]> columns, String smoothing, List<Finding> findings) {}

  /**
   * Reads the top of a file, for a preview.
   *
   * @param options as for {@link ColumnMap}; only the decimal mark counts
   */
  public static Layout layout(Path file, Map<String, String> options) {
    try (TextLines text = new TextLines(file)) {
      return Layout.of(text.head(BINARY), ColumnMap.mark(options));
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  /**
   * Reads a whole file.
   *
   * @param options as for {@link ColumnMap}
   * @param progress is told the share that is done, and may throw to cancel
   */
  public static Recording read(Path file, Map<String, String> options, DoubleConsumer progress) {
    return read(file, options, Slot.ONE_AXIS, progress).getFirst();
  }

  /**
   * Reads a whole file for each of the axes that has columns in it. All get the same times and
   * loads. The first gets the findings about the file.
   */
  static List<Recording> read(
      Path file, Map<String, String> options, List<String> axes, DoubleConsumer progress) {
    char mark = ColumnMap.mark(options);
    try (TextLines text = new TextLines(file)) {
      Layout layout = Layout.of(text.head(BINARY), mark);
      ColumnMap map = new ColumnMap(layout, options, axes);
      List<Finding> findings = new ArrayList<>(map.findings());
      Samples samples = new Samples(layout, map, mark);
      Map<Slot, double[]> all =
          samples.read(text, share -> progress.accept(READING * share), findings);
      double[] clock = column(ofAxis(all, ""), Channel.TIME);
      Timeline time = new Timeline(clock, samples.overruns(), samples::line, findings);
      List<Motion> motions = new ArrayList<>();
      for (String axis : map.fed()) {
        Map<Channel, double[]> columns = ofAxis(all, axis);
        List<Finding> own = motions.isEmpty() ? findings : new ArrayList<>();
        try {
          String smoothing = complete(time, columns, own, () -> progress.accept(READING));
          checkRange(columns, Channel.SPEED, FASTEST, samples);
          checkRange(columns, Channel.ACCELERATION, HARDEST, samples);
          motions.add(new Motion(axis, columns, smoothing, List.copyOf(own)));
        } catch (InputException e) {
          throw axis.isEmpty() ? e : e.at("axis " + Spelling.quote(axis));
        }
      }
      progress.accept(1);
      return recordings(motions, time, String.valueOf(file.getFileName()), text.checksum());
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (InputException e) {
      throw e.at(file.toString());
    } catch (OutOfMemoryError e) {
      throw tooLarge(file);
    }
  }

  static InputException tooLarge(Path file) {
    return new InputException(
        file
            + ": the trace does not fit into memory. Choose fewer columns, or start Waybench with WAYBENCH_JAVA_OPTIONS=-Xmx1g.");
  }

  /** Adds the missing columns of the motion, checks the given ones, and says what was done. */
  private static String complete(
      Timeline time, Map<Channel, double[]> columns, List<Finding> findings, Runnable checkpoint) {
    double[] positions = columns.get(Channel.POSITION);
    double[] speeds = columns.get(Channel.SPEED);
    double[] given = columns.get(Channel.ACCELERATION);
    double[] derived = new double[given == null || speeds == null ? time.size() : 0];
    String smoothing;
    if (speeds == null) {
      speeds = new double[time.size()];
      smoothing =
          (given == null
                  ? "Speed and acceleration are derived from "
                  : "Acceleration is as recorded. Speed is derived from ")
              + Derivation.fromPositions(
                  time, column(columns, Channel.POSITION), speeds, derived, findings, checkpoint);
    } else if (given == null) {
      smoothing =
          "Speed is as recorded. Acceleration is derived from "
              + Derivation.fromSpeeds(time, speeds, derived, checkpoint);
    } else {
      smoothing = "Speed and acceleration are as recorded, with no smoothing.";
    }
    checkpoint.run();
    if (positions == null) {
      columns.put(Channel.POSITION, Derivation.integral(time, speeds));
      smoothing += " The position is the integral of the speed, from 0.";
    } else if (columns.containsKey(Channel.SPEED)) {
      Consistency.ofSpeeds(time, positions, speeds, findings);
    }
    if (given != null) {
      Consistency.ofAccelerations(time, speeds, given, findings);
    }
    columns.put(Channel.SPEED, speeds);
    columns.putIfAbsent(Channel.ACCELERATION, derived);
    return smoothing;
  }

  private static void checkRange(
      Map<Channel, double[]> columns, Channel channel, double limit, Samples samples) {
    double[] values = column(columns, channel);
    Kind kind = channel.kind();
    for (int i = 0; i < values.length; i++) {
      if (!(Math.abs(values[i]) <= limit)) {
        throw new InputException(
            "line %d: the %s is %s, beyond the limit of %s. Check the row, the units and the time."
                .formatted(samples.line(i), channel.id(), kind.text(values[i]), kind.text(limit)));
      }
    }
  }

  private static Map<Channel, double[]> ofAxis(Map<Slot, double[]> all, String axis) {
    Map<Channel, double[]> columns = new EnumMap<>(Channel.class);
    all.forEach(
        (slot, column) -> {
          if (!slot.isMotion() || slot.axis().equals(axis)) {
            columns.put(slot.channel(), column);
          }
        });
    return columns;
  }

  private static List<Recording> recordings(
      List<Motion> motions, Timeline time, String source, String checksum) {
    long count =
        motions.stream().flatMap(each -> each.columns().values().stream()).distinct().count();
    boolean keepsClock = (count + 1) * time.size() <= MOST_NUMBERS;
    double[] durations =
        keepsClock
            ? IntStream.range(0, time.size()).mapToDouble(time::duration).toArray()
            : time.intoDurations();
    return motions.stream()
        .map(
            each ->
                new Recording(
                    each.axis(),
                    trace(durations, each.columns(), keepsClock),
                    source,
                    checksum,
                    each.smoothing(),
                    each.findings()))
        .toList();
  }

  private static Trace trace(
      double[] durations, Map<Channel, double[]> columns, boolean keepsClock) {
    return new Trace(
        durations,
        column(columns, Channel.POSITION),
        column(columns, Channel.SPEED),
        column(columns, Channel.ACCELERATION),
        Stream.of(Channel.values())
            .filter(channel -> Trace.LOADS.contains(channel.id()))
            .map(channel -> columns.getOrDefault(channel, new double[0]))
            .toArray(double[][]::new),
        keepsClock ? column(columns, Channel.TIME) : new double[0]);
  }

  private static double[] column(Map<Channel, double[]> columns, Channel channel) {
    return Objects.requireNonNull(columns.get(channel));
  }

  private static InputException unreadable(Path file, IOException e) {
    return new InputException(file + ": cannot be read: " + UserFiles.cause(e) + ".");
  }
}
