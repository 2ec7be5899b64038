package org.waybench.engine;

import java.util.List;
import java.util.stream.Stream;
import org.waybench.mechanics.Axis;

/** Names the inputs of a bed beam and of free shafts that have no effect. */
final class UnusedOfBeams {
  private static final List<String> BEAM =
      List.of(
          "bedSpan",
          "bedEnds",
          "bedSection",
          "bedWidth",
          "bedHeight",
          "bedDiameter",
          "bedWall",
          "bedAxisY",
          "bedAxisZ",
          "bedModulus",
          "bedPoisson",
          "bedDensity");
  private static final List<String> SHAFTS =
      List.of(
          "shaftSpan", "shaftEnds", "shaftDiameter", "shaftBore", "shaftModulus", "shaftDensity");

  private static final String RIGID_BED = "the catalogue method takes the bed as rigid.";
  private static final String RIGID_SHAFTS = "the catalogue method takes the shafts as rigid.";

  private UnusedOfBeams() {}

  static void add(Inputs own, Axis axis, boolean catalogueOnly, boolean carried, Unused unused) {
    String[] beam =
        Stream.concat(BEAM.stream(), BeamReader.CONSTANTS.stream()).toArray(String[]::new);
    String[] shafts = SHAFTS.toArray(String[]::new);
    // The mass of a carried bed loads the axes below, by either method.
    boolean weighs = carried && (own.has("bedSpan") || own.has("shaftSpan"));
    unused
        .when(catalogueOnly && !weighs, RIGID_BED, beam)
        .when(catalogueOnly && !weighs, RIGID_SHAFTS, shafts)
        .when(
            catalogueOnly,
            RIGID_BED,
            "bedEnds",
            "bedModulus",
            "bedPoisson",
            "bedTorsionConstant",
            "bedShearAreaY",
            "bedShearAreaZ")
        .when(catalogueOnly, RIGID_SHAFTS, "shaftEnds", "shaftModulus")
        .when(!own.has("bedSpan"), "the bed is no beam until it has a span. Give bedSpan.", beam)
        .when(!own.has("shaftSpan"), "shafts bend only with a span. Give shaftSpan.", shafts)
        .when(
            axis.mounts().stream().allMatch(mount -> mount.support().shaft().isPresent()),
            "the bearings' own designs give the same diameter.",
            "shaftDiameter");
    String section = BeamReader.sectionOf(own);
    if (!section.isEmpty()) {
      boolean round = section.equals("round");
      boolean constants = section.equals("constants");
      String reason = "bedSection=" + section + " does not use it.";
      unused
          .when(!constants, reason, BeamReader.CONSTANTS.toArray(String[]::new))
          .when(round || constants, reason, "bedWidth", "bedHeight")
          .when(!round, reason, "bedDiameter")
          .when(!round && !section.equals("box"), reason, "bedWall");
    }
  }
}
