package org.waybench.type.rail.internal;

import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rating;

/** The results of a block in one state. A lone block and a mounted one share them. */
final class Analysis {
  /** The code of the finding that explains an infinite life or safety. */
  static final String UNLOADED = "unloaded";

  /** A moment that leaves more safety than this is only rounding. */
  private static final double UNLIMITED_SAFETY = 1e6;

  private final Rail rail;
  private final EquivalentLoads loads;
  private final double liftOffLoad;
  private final double pullOffLiftOffLoad;

  Analysis(Rail rail) {
    this.rail = rail;
    loads = new EquivalentLoads(rail);
    liftOffLoad = rail.block().liftOffLoad();
    pullOffLiftOffLoad = rail.block().pullOffLiftOffLoad();
  }

  /** A block in a load case, under forces in N and at a speed in m/s. */
  Results alone(double load, double lateralLoad, double speed) {
    Loading loading = rail.block().under(load, lateralLoad, speed);
    Geometry geometry = rail.block().geometry();
    Results.Builder results =
        elastic(loading, rail.friction().total(geometry, loading.contacts()))
            .put(Outputs.ELEMENT_DIAMETER, geometry.diameter())
            .put(Outputs.ELEMENTS_PER_ROW, geometry.perTrack());
    if (load == 0
        && lateralLoad == 0
        && !(rail.makerRule().countsPreload() && rail.preload() > 0)) {
      String message =
          rail.preload() > 0
              ? "The maker's rule leaves out the preload, so without a load its life has no limit."
              : "With neither load nor preload, life and static safety have no limit.";
      results.add(Finding.info(UNLOADED, "load", message));
    }
    return results.build();
  }

  /** A block in the equilibrium of the elastic method. */
  Results mounted(Loading loading) {
    return elastic(loading, loading.friction()).build();
  }

  /** What the catalogue method shows beside its own life and safety. */
  Results rated(Loading loading) {
    Results.Builder results = Results.builder().put(Outputs.MAKER_LIFE, makerLife(loading));
    momentSafety(results, loading);
    return results.addAll(rail.notes()).build();
  }

  /** The equivalent load in N of a downward load in N together with the preload. */
  double equivalentLoad(double load) {
    return loads.of(rail.block().under(load, 0, 0)).dynamic();
  }

  private Results.Builder elastic(Loading loading, double friction) {
    Block block = rail.block();
    EquivalentLoads.Pair equivalent = loads.of(loading);
    double life = rail.life(equivalent.dynamic());
    double speed = Math.abs(loading.speed());
    double safety = rail.rating().staticSafety(equivalent.peak());
    Results.Builder results =
        Results.builder()
            .put(Outputs.LOAD, loading.radial())
            .put(Outputs.EQUIVALENT_LOAD, equivalent.dynamic())
            .put(Outputs.LIFE_DISTANCE, life)
            .put(Outputs.MAKER_LIFE, makerLife(loading))
            .put(Outputs.RATING_BASIS, rail.rating().basis());
    if (speed > 0) {
      results.put(Outputs.LIFE_TIME, life / speed);
    }
    results.put(Outputs.STATIC_SAFETY, safety);
    momentSafety(results, loading);
    Block.Stiffness stiffness = block.stiffness(loading);
    results
        .put(Outputs.PRELOAD, rail.preload())
        .put(Outputs.LIFT_OFF_LOAD, loading.radial() < 0 ? pullOffLiftOffLoad : liftOffLoad)
        .put(Outputs.LIFTED_SHARE, Checks.liftedShare(loading))
        .put(Outputs.DEFLECTION, block.deflection(loading))
        .put(Outputs.LATERAL_DEFLECTION, block.lateralDeflection(loading))
        .put(Outputs.STIFFNESS, stiffness.radial())
        .put(Outputs.LATERAL_STIFFNESS, stiffness.lateral())
        .put(Outputs.ROLL_STIFFNESS, stiffness.roll())
        .put(Outputs.PITCH_STIFFNESS, stiffness.pitch())
        .put(Outputs.YAW_STIFFNESS, stiffness.yaw())
        .put(Outputs.FRICTION_FORCE, friction)
        .put(Outputs.POWER_LOSS, friction * speed);
    Checks.safety(safety).ifPresent(results::add);
    Checks.liftOff(rail, loading).ifPresent(results::add);
    return results.addAll(rail.notes());
  }

  double makerLife(Loading loading) {
    return rail.life(
        rail.makerRule().load(loading, rail.rating(), rail.dynamicFactors(), rail.preload()));
  }

  /** It needs no finding, as the static safety includes the moments. */
  private void momentSafety(Results.Builder results, Loading loading) {
    Rating rating = rail.rating();
    double least =
        Math.min(
            rating.rollRating() / Math.abs(loading.roll()),
            Math.min(
                rating.pitchRating() / Math.abs(loading.pitch()),
                rating.yawRating() / Math.abs(loading.yaw())));
    if (least < UNLIMITED_SAFETY) {
      results.put(Outputs.MOMENT_SAFETY, least);
    }
  }
}
