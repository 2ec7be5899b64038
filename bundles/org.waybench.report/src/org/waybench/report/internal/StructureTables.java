package org.waybench.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.structure.stored.EmbeddedStructure;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.model.Carriage;
import org.waybench.report.internal.Block.Text;

/** Tells how table and bed are modelled, and what each model assumes. */
record StructureTables(Carriage carriage, Optional<AxisSolution> solved, UnitSystem units) {
  private record Model(String name, String assumptions) {
    List<Text> row(String member) {
      return List.of(Text.plain(member), Text.plain(name), Text.plain(assumptions));
    }
  }

  private static final Model RIGID =
      new Model("Rigid", "It does not yield, so the real axis is softer than these results.");
  private static final Model PLATE =
      new Model(
          "Plate",
          "A uniform, linear elastic plate with shear deformation (Mindlin), centred on the origin."
              + " The mounts' feet and the seat under the tool are rigid patches. Ribs count only"
              + " through the thickness given. Workpiece, fixture and bolted joints do not yield.");
  private static final Model BEAM =
      new Model(
          "Beam",
          "A straight, uniform beam with bending in both planes, shear, torsion and its own weight."
              + " Its section keeps its shape. Its supports do not yield.");
  private static final Model SHAFTS =
      new Model(
          "Free shafts",
          "Straight, uniform shafts that bend between their supports. The supports and the bed"
              + " under them do not yield.");
  private static final Model IMPORTED =
      new Model(
          "FE matrices",
          "Linear elastic, condensed to the nodes that are used. Mesh, material and joints are"
              + " those of the FE model, and are not checked here.");

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(4, "Table and bed")));
    if (solved.stream()
        .anyMatch(
            axis ->
                axis.whole().results().find("method").stream()
                    .anyMatch(method -> method.word().equals("catalogue")))) {
      blocks.add(Text.plain("The catalogue method takes both as rigid."));
    } else if (table().equals(RIGID) && bed().equals(RIGID)) {
      blocks.add(
          Text.plain(
              "Both are taken as rigid. Stiffness, deflection and natural frequencies are those of"
                  + " the bearings and the drive only, and the real axis is softer."));
    } else {
      blocks.add(
          new Block.Rows(
              List.of("Member", "Model", "Assumptions"),
              List.of(table().row("Table"), bed().row("Bed"))));
    }
    for (StructurePart part : StructurePart.values()) {
      blocks.addAll(
          InputTables.imported(
              "The " + part.word() + " from an FE program",
              () -> EmbeddedStructure.of(carriage, part).map(each -> each.summary(units))));
    }
    return blocks;
  }

  private Model table() {
    if (isGiven(carriage.getTableMatrix())) {
      return IMPORTED;
    }
    return isGiven(carriage.getTableThickness()) ? PLATE : RIGID;
  }

  private Model bed() {
    if (isGiven(carriage.getBedMatrix())) {
      return IMPORTED;
    }
    if (isGiven(carriage.getBedSpan())) {
      return BEAM;
    }
    return isGiven(carriage.getShaftSpan()) ? SHAFTS : RIGID;
  }

  private static boolean isGiven(@Nullable String text) {
    return text != null && !text.isBlank();
  }
}
