package org.waybench.mechanics;

import java.util.List;
import java.util.stream.IntStream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.RollingSupport;

/**
 * A solved state with the results that are shown for it.
 *
 * @param results those of the carriage
 * @param bearings those of each mount; empty if there is no equilibrium
 */
public record StateResults(SolvedState solved, Results results, List<Results> bearings) {
  public static StateResults of(Axis axis, SolvedState solved) {
    return new StateResults(
        solved,
        ofCarriage(solved, StiffnessScope.of(axis.structure())),
        IntStream.range(0, solved.mounts().size())
            .mapToObj(i -> ofMount(axis.mounts().get(i), solved.mounts().get(i)))
            .toList());
  }

  public Axis.State state() {
    return solved.state();
  }

  /** Whether there is an equilibrium. */
  public boolean holds() {
    return solved.holds();
  }

  /** The results of the whole carriage in one state. */
  private static Results ofCarriage(SolvedState solved, StiffnessScope scope) {
    Results.Builder results = Results.builder();
    if (solved.holds()) {
      results
          .put(AxisOutputs.SPEED, solved.state().speed())
          .put(AxisOutputs.ACCELERATION, solved.state().acceleration())
          .put(AxisOutputs.DURATION, solved.state().duration())
          .put(AxisOutputs.DRIVE_FORCE, solved.driveForce())
          .put(AxisOutputs.FRICTION, solved.friction())
          .put(AxisOutputs.HEAT, solved.heat());
    }
    solved.elastic().ifPresent(elastic -> addElastic(results, elastic, scope));
    putKnown(results, AxisOutputs.JAMMING_RATIO, solved.jammingRatio());
    putKnown(results, AxisOutputs.frequency(1), solved.lowestFrequency());
    solved.elastic().ifPresent(elastic -> ShareOutputs.put(results, elastic));
    return results.addAll(solved.findings()).build();
  }

  /** The results of one mount in one state: its loads, then those of its type or its ratings. */
  public static Results ofMount(Axis.Mounted mounted, SolvedState.Mount mount) {
    Results.Builder results = Results.builder();
    addLoads(results, mount.loading());
    if (mount.rated().isPresent()) {
      SolvedState.Rated rated = mount.rated().get();
      results
          .put(AxisOutputs.EQUIVALENT_LOAD, rated.equivalentLoad())
          .put(AxisOutputs.LIFE_DISTANCE, rated.lifeDistance())
          .put(AxisOutputs.STATIC_SAFETY, rated.staticSafety());
      if (mounted.support() instanceof RollingSupport block) {
        results.addAll(block.ratedResults(mount.loading()));
      }
    } else {
      results.addAll(mounted.support().results(mount.loading()));
      // A type's result of the same name must not replace a load of the equilibrium.
      addLoads(results, mount.loading());
    }
    return results.addAll(mount.findings()).build();
  }

  private static void addLoads(Results.Builder results, Loading loading) {
    results
        .put(AxisOutputs.RADIAL_LOAD, loading.radial())
        .put(AxisOutputs.LATERAL_LOAD, loading.lateral())
        .put(AxisOutputs.ROLL_MOMENT, loading.roll())
        .put(AxisOutputs.PITCH_MOMENT, loading.pitch())
        .put(AxisOutputs.YAW_MOMENT, loading.yaw())
        .put(AxisOutputs.FRICTION, loading.friction());
  }

  private static void addElastic(
      Results.Builder results, SolvedState.Elastic elastic, StiffnessScope scope) {
    results
        .put(AxisOutputs.TOOL_DEFLECTION, elastic.toolDeflection())
        .put(AxisOutputs.TOOL_X, elastic.toolDisplacement().getX())
        .put(AxisOutputs.TOOL_Y, elastic.toolDisplacement().getY())
        .put(AxisOutputs.TOOL_Z, elastic.toolDisplacement().getZ())
        .put(AxisOutputs.ROLL, elastic.rotation().getX())
        .put(AxisOutputs.PITCH, elastic.rotation().getY())
        .put(AxisOutputs.YAW, elastic.rotation().getZ());
    putKnown(results, scope.stiffness(0), elastic.toolStiffness().getX());
    results
        .put(scope.stiffness(1), elastic.toolStiffness().getY())
        .put(scope.stiffness(2), elastic.toolStiffness().getZ())
        .put(StiffnessScope.OUTPUT, scope.word());
    putKnown(results, AxisOutputs.FRICTION_CENTRE_Y, elastic.frictionCentreY());
    putKnown(results, AxisOutputs.FRICTION_CENTRE_Z, elastic.frictionCentreZ());
    putKnown(results, AxisOutputs.FRICTION_YAW, elastic.frictionYaw());
  }

  private static void putKnown(Results.Builder results, Output output, double si) {
    if (!Double.isNaN(si)) {
      results.put(output, si);
    }
  }
}
