package org.waybench.drive.screw;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Finding;

/** Says which results of a screw are withheld or too high, because an input is not given. */
final class MissingInputs {
  /** An input, and the results or the part that need it. */
  private record Need(String parameter, double value, String purpose) {}

  private MissingInputs() {}

  static List<Finding> of(BallScrew screw, boolean moves) {
    Shaft shaft = screw.shaft();
    Nut nut = screw.nut();
    Need root = new Need("rootDiameter", shaft.rootDiameter(), "the shaft");
    Need length = new Need("freeLength", shaft.freeLength(), "the shaft");
    List<Finding> findings = new ArrayList<>();
    List<Need> withheld =
        missing(
            new Need("dynamicRating", nut.dynamicRating(), "life"),
            new Need("staticRating", nut.staticRating(), "static safety"),
            new Need("pitchDiameter", nut.pitchDiameter(), "Dm n limit"),
            new Need(root.parameter(), root.value(), "buckling, critical speed, tension"),
            new Need(length.parameter(), length.value(), "buckling, critical speed"));
    if (!withheld.isEmpty()) {
      String message = "Some checks of the screw are left out. Give %s.".formatted(list(withheld));
      findings.add(Finding.info("screw-incomplete", withheld.getFirst().parameter(), message));
    }
    List<Need> rigid =
        missing(
            root,
            length,
            Double.isNaN(nut.tableStiffness())
                ? new Need("nutStiffness", Double.NaN, "the nut")
                : new Need("dynamicRating", nut.dynamicRating(), "the nut"),
            new Need("bearingStiffness", shaft.bearingStiffness(), "the support bearings"));
    if (!rigid.isEmpty()) {
      String message =
          "Parts of the screw count as rigid, so the stiffness along x and its frequency are too high, and the lost motion is too low. Give %s."
              .formatted(list(rigid));
      findings.add(Finding.warning("screw-partly-rigid", rigid.getFirst().parameter(), message));
    }
    if (!moves) {
      String message = "The axis does not move, so the screw has no life. Add a duty cycle.";
      findings.add(Finding.info("screw-at-rest", "", message));
    }
    return findings;
  }

  private static List<Need> missing(Need... needs) {
    return List.of(needs).stream().filter(need -> Double.isNaN(need.value())).toList();
  }

  private static String list(List<Need> needs) {
    return String.join(
        ", ", needs.stream().map(need -> need.parameter() + " (" + need.purpose() + ")").toList());
  }
}
