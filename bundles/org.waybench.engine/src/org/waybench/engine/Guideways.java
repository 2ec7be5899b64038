package org.waybench.engine;

import java.util.List;
import java.util.function.Consumer;
import org.waybench.core.results.Finding;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Waviness;

/**
 * The mounts on guideways that are measured, graded or straight.
 *
 * @param start the carriage's first position, in m
 */
record Guideways(List<Axis.Mounted> mounts, double start) {
  /**
   * Reads the straightness table or, without one, the accuracy grade.
   *
   * @param bearings the inputs of the mounted bearings
   * @param travel the stroke of the cycle, from the start position, and the working area
   */
  static Guideways read(
      Inputs own,
      List<Axis.Mounted> straight,
      List<Inputs> bearings,
      TravelLimits travel,
      Consumer<Finding> report) {
    double start = own.number("startPosition");
    if (own.has(StraightnessReader.NAME)) {
      StraightnessReader table = new StraightnessReader(own.word(StraightnessReader.NAME), report);
      List<Axis.Mounted> mounts = table.placed(straight);
      double placed = table.start(mounts, travel.stroke(), start);
      if (!travel.limits().equals(travel.stroke())) {
        StraightnessReader.checkLimits(mounts, travel.limits());
      }
      return new Guideways(mounts, placed);
    }
    if (own.has(GradeReader.GRADE) && own.word("method").equals("elastic") && hasLaws(straight)) {
      List<String> parts =
          bearings.stream()
              .map(Inputs::unwatched)
              .map(each -> each.has("part") ? each.material("part").id() : "")
              .distinct()
              .toList();
      Waviness graded = new GradeReader(own, parts, report).read(straight, travel.reach());
      return new Guideways(straight.stream().map(mount -> mount.on(graded)).toList(), start);
    }
    return new Guideways(straight, start);
  }

  /** Names the inputs that cannot count. */
  static void unused(Inputs own, boolean byCatalogue, boolean lacksGeometry, Unused unused) {
    String[] ofGrade = {GradeReader.GRADE, GradeReader.LENGTH, GradeReader.MAKER};
    String noErrors = "the catalogue method gives no motion errors.";
    unused
        .when(lacksGeometry, noErrors, StraightnessReader.NAME)
        .when(byCatalogue, noErrors, ofGrade)
        .when(own.has(StraightnessReader.NAME), "the straightness table takes its place.", ofGrade)
        .when(
            !own.has(GradeReader.GRADE),
            "it serves the accuracy grade. Set accuracyGrade.",
            ofGrade);
  }

  /** That of the states. The table gives it for a carriage without a cycle or limits of travel. */
  Axis.Stroke stroke(List<Axis.State> states, Inputs own, boolean alone) {
    boolean limited = !alone && (own.has(TravelLimits.FROM) || own.has(TravelLimits.TO));
    return limited ? Axis.Stroke.of(states) : Axis.Stroke.of(states, mounts);
  }

  /** The states of a carriage that never moves, at the start. */
  List<Axis.State> standing(List<Axis.State> states) {
    return states.stream().map(state -> state.at(start, state.duration())).toList();
  }

  private static boolean hasLaws(List<Axis.Mounted> mounts) {
    return mounts.stream().noneMatch(mount -> mount.support().contacts(0).isEmpty());
  }
}
