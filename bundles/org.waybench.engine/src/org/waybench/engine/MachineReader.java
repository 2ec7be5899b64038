package org.waybench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.Pose;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;

/** Takes the SI snapshot of all axes of a document, each in its place. */
final class MachineReader {
  private final Assembly assembly;
  private final List<Carriage> carriages;
  private final List<AxisReader> readers;

  MachineReader(Engine engine, Assembly assembly, Variant variant) {
    this.assembly = assembly;
    carriages = Axes.of(assembly);
    readers = carriages.stream().map(each -> new AxisReader(engine, each, variant)).toList();
  }

  /** For each stage. */
  List<AxisReader> axes() {
    return readers;
  }

  /** What is unusual about the input or, if there is no snapshot, what is wrong with it. */
  List<Solution.Placed> findings() {
    return readers.stream().flatMap(reader -> reader.findings().stream()).toList();
  }

  Optional<Machine> read() {
    List<Machine.Stage> stages = new ArrayList<>();
    for (int i = 0; i < readers.size(); i++) {
      AxisReader reader = readers.get(i);
      Carriage carriage = carriages.get(i);
      reader
          .read()
          .ifPresent(
              axis ->
                  stages.add(
                      new Machine.Stage(
                          axis,
                          carriage.getCarriedBy() == null
                              ? Machine.GROUND
                              : carriages.indexOf(carriage.getCarriedBy()),
                          bed(reader.inputsOf(carriage)),
                          reader.inputsOf(carriage).word("carries").equals("workpiece"))));
    }
    return stages.size() < readers.size()
        ? Optional.empty()
        : Optional.of(new Machine(assembly.getId(), Elements.label(assembly), List.copyOf(stages)));
  }

  private static Pose bed(Inputs own) {
    Pose direction =
        switch (own.word("direction")) {
          case "y" -> Pose.ALONG_Y;
          case "z" -> Pose.ALONG_Z;
          default -> Pose.IDENTITY;
        };
    return direction
        .outward(Pose.tilted(own.number("incline"), own.number("bank")))
        .at(new Vector3D(own.number("originX"), own.number("originY"), own.number("originZ")));
  }
}
