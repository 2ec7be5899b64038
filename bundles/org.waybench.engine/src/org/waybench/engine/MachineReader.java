package org.waybench.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.results.Severity;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.Pose;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Force;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;

/** Takes the SI snapshot of all axes of a document, each in its place. */
final class MachineReader {
  private final Assembly assembly;
  private final List<Carriage> carriages;
  private final List<AxisReader> readers;
  private Optional<Solution.Placed> fault = Optional.empty();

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
    return Stream.concat(
            fault.stream(), readers.stream().flatMap(reader -> reader.findings().stream()))
        .toList();
  }

  Optional<Machine> read() {
    if (readers.stream().filter(AxisReader::readOwn).count() < readers.size()) {
      return Optional.empty();
    }
    Chains chains = new Chains(carriages, axis -> own(axis).word("carries").equals("workpiece"));
    fault = chains.fault();
    if (fault.isPresent()) {
      return Optional.empty();
    }
    List<Machine.Stage> stages = new ArrayList<>();
    for (int i = 0; i < readers.size(); i++) {
      Carriage carriage = carriages.get(i);
      int carrier =
          carriage.getCarriedBy() == null
              ? Machine.GROUND
              : carriages.indexOf(carriage.getCarriedBy());
      AxisReader reader = readers.get(i);
      reader
          .read(place(carriage, chains))
          .map(
              axis ->
                  new Machine.Stage(
                      axis,
                      carrier,
                      bed(own(carriage)),
                      chains.isUnderWorkpiece(carriage),
                      reader.travel(),
                      own(carriage).number("structuralDamping", Double.NaN),
                      own(carriage).number("serviceTime", Double.NaN)))
          .ifPresent(stages::add);
    }
    if (stages.size() < readers.size()) {
      return Optional.empty();
    }
    Machine machine = new Machine(assembly.getId(), Elements.label(assembly), List.copyOf(stages));
    double[] start =
        carriages.stream().mapToDouble(each -> own(each).number("startPosition")).toArray();
    for (int i = 0; i < stages.size(); i++) {
      Carriage carriage = carriages.get(i);
      AxisReader reader = readers.get(i);
      ToolReach.of(machine, i, own(carriage)).ifPresent(each -> reader.report(carriage, each));
      for (int k = 0; k < carriage.getForces().size(); k++) {
        Force force = carriage.getForces().get(k);
        ProcessForces.missesOneChain(machine, i, stages.get(i).axis().forces().get(k), start)
            .ifPresent(each -> reader.report(force, each));
      }
    }
    return Optional.of(machine);
  }

  /**
   * The snapshot, for a caller that has no place for findings.
   *
   * @throws InputException with the first error
   */
  Machine readOrThrow() {
    return read()
        .orElseThrow(
            () -> {
              Solution.Placed first =
                  findings().stream()
                      .filter(each -> each.finding().severity() == Severity.ERROR)
                      .findFirst()
                      .orElseThrow();
              return new InputException(first.where() + ": " + first.finding().message());
            });
  }

  private Inputs own(Carriage carriage) {
    return readers.get(carriages.indexOf(carriage)).inputsOf(carriage);
  }

  private AxisPlace place(Carriage carriage, Chains chains) {
    return new AxisPlace(
        gravity(chains.upTo(carriage)),
        carriages.size() == 1,
        chains.isUnderWorkpiece(carriage),
        Optional.ofNullable(carriage.getCarriedBy()).map(Elements::label),
        carriages.stream()
            .filter(each -> each.getCarriedBy() == carriage)
            .findFirst()
            .map(each -> new AxisPlace.Carried(Elements.label(each), bed(own(each)).origin())));
  }

  /** In the frame of a chain's uppermost axis. The first axis gives the machine's magnitude. */
  private Vector3D gravity(List<Carriage> chain) {
    Vector3D up = Vector3D.PLUS_K;
    for (Carriage carriage : chain) {
      up = bed(own(carriage)).inward(up);
    }
    // Tilts that cancel must leave no weight across an axis.
    double[] exact = Arrays.stream(up.toArray()).map(c -> Math.abs(c) < 1e-15 ? 0 : c).toArray();
    return new Vector3D(exact).scalarMultiply(-own(carriages.getFirst()).number("gravity"));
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
