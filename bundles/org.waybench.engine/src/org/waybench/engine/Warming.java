package org.waybench.engine;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;

/**
 * The even thermal growth of the table against the bed.
 *
 * <p>The bearings decide where the grown table lies, so any point can be the origin of the growth.
 * With the tool point as the origin, its displacement includes its own growth.
 *
 * @param carriage the carriage's inputs
 */
record Warming(Inputs carriage, Vector3D tool) {
  private static final String WARMING = "tableWarming";
  private static final String TABLE = "tableExpansion";
  private static final String BED = "bedExpansion";
  private static final String TEMPERATURE = "temperature";
  private static final String ASSEMBLED = "assemblyTemperature";

  /** How far a point of the table moves across the travel. Along it, the bearings are free. */
  Vector3D growthAt(Vector3D point) {
    return new Vector3D(0, point.getY() - tool.getY(), point.getZ() - tool.getZ())
        .scalarMultiply(strain());
  }

  /** Tells the growth, and what it was found from. */
  Optional<Finding> finding(List<Axis.Mounted> mounts) {
    if (strain() == 0) {
      return Optional.empty();
    }
    DoubleSummaryStatistics y =
        mounts.stream().mapToDouble(mount -> mount.at().getY()).summaryStatistics();
    double z = mounts.stream().mapToDouble(mount -> mount.at().getZ()).average().orElseThrow();
    String message =
        "With an expansion of %s, the table grows against the bed by %s between its outer bearings, and by %s from the bearings up to the tool point. The tool's displacement in y and z includes the growth, and that in x does not.%s"
            .formatted(
                Kind.EXPANSION.text(carriage.number(TABLE)),
                Kind.FILM.text(strain() * (y.getMax() - y.getMin()) + 0.0),
                Kind.FILM.text(strain() * (tool.getZ() - z) + 0.0),
                rise() != 0 && !carriage.has(BED)
                    ? " The bed is taken to be of the same metal. If it is not, give bedExpansion."
                    : "");
    return Optional.of(
        Finding.info("thermal-growth", carriage.number(WARMING) == 0 ? BED : WARMING, message));
  }

  /** Whether table and bed expand differently, so that the temperature of both counts. */
  boolean metalsDiffer() {
    return difference() != 0;
  }

  /** Names the carriage's inputs that give no growth. */
  void unused(Axis axis, Unused unused) {
    boolean asWarm = carriage.number(WARMING) == 0;
    String same = "table and bed expand alike. Give bedExpansion if the bed is of another metal.";
    String cold = "the bed is as warm as at assembly. Give its temperature.";
    unused
        .when(
            strain() != 0 && !axis.hasGrown(),
            "all mounts lie in line with the tool point, and are free along the travel.",
            WARMING,
            TABLE,
            BED,
            ASSEMBLED)
        .when(carriage.number(TABLE) == 0, "tableExpansion is zero.", WARMING)
        .when(
            asWarm && rise() == 0, "the table is as warm as at assembly. Give tableWarming.", TABLE)
        .when(
            asWarm && !carriage.has(BED),
            "the table is as warm as the bed. Give tableWarming, or bedExpansion if the bed is of another metal.",
            TABLE)
        .when(rise() == 0, cold, BED)
        .when(!carriage.has(TEMPERATURE), cold, ASSEMBLED)
        .when(!metalsDiffer(), same, ASSEMBLED);
  }

  private double strain() {
    return carriage.number(TABLE) * carriage.number(WARMING) + difference() * rise();
  }

  private double difference() {
    return carriage.number(TABLE) - carriage.number(BED, carriage.number(TABLE));
  }

  /** How much warmer the bed is than at assembly. */
  private double rise() {
    return carriage.number(TEMPERATURE, carriage.number(ASSEMBLED)) - carriage.number(ASSEMBLED);
  }
}
