package org.waybench.engine;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.machine.Machine;

/**
 * Names the inputs of an axis that have no effect at its place in the machine.
 *
 * @param solved for each stage
 */
record UnusedOfPlace(Machine machine, List<SolvedAxis> solved, int stage) {
  private static final String[] ORIGIN = {"originX", "originY", "originZ"};

  boolean isAlone() {
    return machine.stages().size() == 1;
  }

  boolean isCarried() {
    return own().carrier() != Machine.GROUND;
  }

  boolean isUnderWorkpiece() {
    return own().underWorkpiece();
  }

  /** Whether the axis's tool point is the machine's. */
  boolean holdsTool() {
    return machine.top(false) == stage;
  }

  /** Whether it has the workpiece on its own table. */
  boolean holdsWorkpiece() {
    return machine.top(true) == stage;
  }

  /** Whether the axis and all below it stay at position 0. */
  boolean staysAtZero() {
    return IntStream.range(0, solved.size())
        .filter(i -> i == stage || machine.carries(i, stage))
        .allMatch(i -> solved.get(i).axis().stroke().equals(new Axis.Stroke(0, 0)));
  }

  /** Whether no axis gives a deflection. */
  boolean allByCatalogue() {
    return solved.stream().allMatch(each -> each.cycle().method() != LoadSharing.ELASTIC);
  }

  /** Whether another axis has a process force, which acts at the machine's tool point. */
  boolean othersCut() {
    return axes()
        .filter(axis -> axis != own().axis())
        .flatMap(UnusedOfPlace::loads)
        .anyMatch(load -> load.atTool() && load.force().getNorm() > 0);
  }

  void add(Inputs inputs, Unused unused) {
    boolean weightless = axes().allMatch(UnusedOfPlace::isMassless);
    String noMass =
        (isAlone() ? "the carriage" : "the machine")
            + " has no mass, and so no weight. Add a mass.";
    unused
        .when(
            stage > 0,
            "the whole machine has the gravity of its first axis. Set it on %s."
                .formatted(machine.stages().getFirst().axis().name()),
            "gravity")
        .when(weightless, noMass, "gravity")
        .when(isCarried(), "the axis on the ground decides for its whole chain.", "carries")
        .when(
            !isCarried() && !hasTwoChains(),
            "it shifts all axes alike. It counts for a carried axis, and between two chains.",
            ORIGIN)
        .when(
            !travelCounts(),
            "nothing changes along the stroke. Fix the tool or a force to the bed.",
            "startPosition");
    if (isAlone()) {
      unused
          .when(weightless, noMass, "incline", "bank", "direction")
          .when(inputs.number("gravity") == 0, "gravity is zero.", "incline", "bank", "direction")
          .when(
              own().axis().gravity().getY() == 0 && own().axis().gravity().getZ() == 0,
              "the weight of a vertical axis acts along the travel at any bank.",
              "bank")
          .when(
              inputs.word("direction").equals("y"),
              "a single axis gives its results in its own frame, where x is the travel.",
              "direction");
    }
  }

  /** A carried axis moves its loads over its carrier, and a chain moves against the other. */
  private boolean travelCounts() {
    return isCarried()
        || hasTwoChains()
        || own().axis().dependsOnPosition()
        || !isAlone() && axes().anyMatch(UnusedOfPlace::hasPointOverGround);
  }

  private boolean hasTwoChains() {
    return machine.top(true) != Machine.GROUND;
  }

  private Machine.Stage own() {
    return machine.stages().get(stage);
  }

  private Stream<Axis> axes() {
    return machine.stages().stream().map(Machine.Stage::axis);
  }

  private static Stream<Axis.Load> loads(Axis axis) {
    return Stream.concat(
        axis.forces().stream(), axis.states().stream().flatMap(state -> state.loads().stream()));
  }

  private static boolean hasPointOverGround(Axis axis) {
    return axis.tool().fixedToBed()
        || loads(axis)
            .anyMatch(
                load -> !load.atTool() && load.point().fixedToBed() && load.force().getNorm() > 0);
  }

  private static boolean isMassless(Axis axis) {
    return axis.bodies().isEmpty()
        && Stream.of(axis.structure().mass())
            .flatMapToDouble(DoubleStream::of)
            .allMatch(each -> each == 0);
  }
}
