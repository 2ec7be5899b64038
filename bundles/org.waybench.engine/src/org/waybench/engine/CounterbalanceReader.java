package org.waybench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.mechanics.Counterbalance;

/** Reads a carriage's counterweight and balancing cylinder. */
final class CounterbalanceReader {
  private static final String MASS = "counterweightMass";
  private static final String FORCE = "cylinderForce";
  private static final String[] HANGS_AT = {"counterweightX", "counterweightY", "counterweightZ"};

  /** An axis counts as horizontal if less than this share of the weight acts along its travel. */
  private static final double LEVEL = 1e-9;

  private CounterbalanceReader() {}

  static Counterbalance read(Inputs carriage, Vector3D gravity) {
    if (carriage.number(MASS) == 0 && carriage.number(FORCE) == 0) {
      return Counterbalance.NONE;
    }
    Vector3D rope = point(carriage, "rope", Vector3D.ZERO);
    return new Counterbalance(
        isLevel(gravity) ? new Vector3D(0, gravity.getY(), gravity.getZ()) : gravity,
        carriage.number(MASS),
        rope,
        point(carriage, "counterweight", rope),
        carriage.number(FORCE),
        point(carriage, "cylinder", Vector3D.ZERO));
  }

  static List<Finding> findings(Inputs carriage, AxisPlace place) {
    List<Finding> findings = new ArrayList<>();
    boolean hasWeight = carriage.number(MASS) > 0;
    if ((hasWeight || carriage.number(FORCE) > 0) && isLevel(place.gravity())) {
      findings.add(
          Finding.warning(
              "nothing-to-balance",
              hasWeight ? MASS : FORCE,
              "No weight acts along the travel of this axis. The counterbalance pulls towards +x, and the drive must hold against it. Set the axis's incline or direction, or remove the counterbalance."));
    }
    if (hasWeight && place.carrier().isPresent() && Stream.of(HANGS_AT).noneMatch(carriage::has)) {
      findings.add(
          Finding.warning(
              "counterweight-place",
              "counterweightZ",
              "The counterweight loads %s, and is assumed to hang where its rope holds the carriage. Give its place with counterweightX, counterweightY and counterweightZ."
                  .formatted(place.carrier().get())));
    }
    return findings;
  }

  static void unused(Inputs carriage, boolean rigidTable, boolean carried, Unused unused) {
    String noWeight = "there is no counterweight. Give counterweightMass.";
    unused
        .when(carriage.number(MASS) == 0, noWeight, "ropeX", "ropeY", "ropeZ")
        .when(carriage.number(MASS) == 0, noWeight, HANGS_AT)
        .when(
            carriage.number(FORCE) == 0,
            "there is no balancing cylinder. Give cylinderForce.",
            "cylinderX",
            "cylinderY",
            "cylinderZ")
        .when(!carried, "it counts only where another axis carries this one.", HANGS_AT)
        .when(
            rigidTable,
            "the force acts along x, so this counts only on a table that bends.",
            carried && !carriage.has("counterweightX")
                ? new String[] {"cylinderX"}
                : new String[] {"cylinderX", "ropeX"});
  }

  private static boolean isLevel(Vector3D gravity) {
    return Math.abs(gravity.getX()) <= LEVEL * gravity.getNorm();
  }

  private static Vector3D point(Inputs inputs, String prefix, Vector3D otherwise) {
    return new Vector3D(
        inputs.number(prefix + "X", otherwise.getX()),
        inputs.number(prefix + "Y", otherwise.getY()),
        inputs.number(prefix + "Z", otherwise.getZ()));
  }
}
