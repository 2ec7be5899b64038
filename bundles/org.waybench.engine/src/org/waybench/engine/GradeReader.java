package org.waybench.engine;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Waviness;

/**
 * Turns an accuracy grade into the band that the guideways stay in.
 *
 * @param own the carriage's inputs
 * @param parts the id of each mounted bearing's catalogue part, or the empty string
 */
record GradeReader(Inputs own, List<String> parts, Consumer<Finding> report) {
  static final String GRADE = "accuracyGrade";
  static final String LENGTH = "railLength";
  static final String MAKER = "railMaker";

  Waviness read(List<Axis.Mounted> mounts, Axis.Stroke stroke) {
    String grade = own.word(GRADE);
    List<RunningParallelism> makers = makers();
    double length =
        own.has(LENGTH) || stroke.length() > 0 ? railLength(mounts, stroke) : longest(makers);
    RunningParallelism maker =
        makers.stream()
            .filter(each -> each.of(grade, length).isPresent())
            .max(Comparator.comparing(each -> each.of(grade, length).orElseThrow()))
            .orElseThrow(() -> tooLong(makers.getLast(), length));
    double band = maker.of(grade, length).orElseThrow();
    String message =
        "The motion errors are a worst-case bound, not a prediction. Grade %s allows a running parallelism of %s on a rail of %s (%s).%s%s Give a straightness table for the real errors."
            .formatted(
                grade,
                Kind.FILM.text(band),
                Kind.LENGTH.text(length),
                maker.source(),
                makers.size() > 1
                    ? " That is the largest figure of the makers on file; railMaker chooses one."
                    : "",
                mounts.stream().anyMatch(mount -> mount.support().seatLength() == 0)
                    ? " The bound leaves out the rail's slope under a bearing without length."
                    : "");
    report.accept(Finding.info("motion-error-bound", GRADE, message));
    parts.stream()
        .filter(part -> !RunningParallelism.offers(part, grade))
        .map(part -> "The catalogue does not offer %s in grade %s.".formatted(part, grade))
        .forEach(text -> report.accept(Finding.warning("grade-not-offered", GRADE, text)));
    return new Waviness.Graded(band);
  }

  private List<RunningParallelism> makers() {
    List<RunningParallelism> all = List.of(RunningParallelism.values());
    if (own.has(MAKER)) {
      return List.of(RunningParallelism.valueOf(own.word(MAKER)));
    }
    return all.stream()
        .filter(maker -> parts.stream().allMatch(part -> isBy(maker, part)))
        .findFirst()
        .map(List::of)
        .orElse(all);
  }

  private static boolean isBy(RunningParallelism maker, String part) {
    return part.startsWith(maker.name().toLowerCase(Locale.ROOT) + "-");
  }

  /** A rail of unknown length gets the largest figure, so that the bound still holds. */
  private double longest(List<RunningParallelism> makers) {
    double length = makers.stream().mapToDouble(RunningParallelism::longest).min().orElseThrow();
    String message =
        "The length of the rails is not known, so the bound is that for %s. Give railLength, or a cycle that moves the carriage."
            .formatted(Kind.LENGTH.text(length));
    report.accept(Finding.warning("rail-length-assumed", LENGTH, message));
    return length;
  }

  private double railLength(List<Axis.Mounted> mounts, Axis.Stroke stroke) {
    DoubleSummaryStatistics ends =
        mounts.stream().flatMapToDouble(GradeReader::ends).summaryStatistics();
    double needed = Axis.rounded(stroke.length() + ends.getMax() - ends.getMin());
    double length = own.number(LENGTH, needed);
    if (Axis.rounded(length) < needed) {
      throw new InputException(
          LENGTH,
          "%s: %s is too short. The bearings and their stroke need %s."
              .formatted(LENGTH, Kind.LENGTH.text(length), Kind.LENGTH.text(needed)));
    }
    return length;
  }

  private static DoubleStream ends(Axis.Mounted mount) {
    return Stream.of(-0.5, 0.5)
        .mapToDouble(side -> mount.at().getX() + side * mount.support().seatLength());
  }

  private static InputException tooLong(RunningParallelism maker, double length) {
    return new InputException(
        GRADE,
        "%s: the rails are %s long, and the figures of %s end at %s. Give a straightness table."
            .formatted(GRADE, Kind.LENGTH.text(length), maker, Kind.LENGTH.text(maker.longest())));
  }
}
