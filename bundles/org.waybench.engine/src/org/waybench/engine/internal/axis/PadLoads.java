package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.StateResults;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleState;
import org.waybench.mechanics.statics.StateSolver;

/**
 * The loads that pads must carry to hold a carriage at rest where it is drawn.
 *
 * <p>Statics leaves open how hard opposed pads press on each other. So each pad is replaced by a
 * spring that starts at half of its capacity and never leaves its range. The carriage is solved,
 * each spring's preload is moved to the force that it then has, and this is repeated until no
 * spring is deflected: the method of multipliers.
 */
public final class PadLoads {
  private static final int STEPS = 30;

  /** The approach that counts as none, as a share of the film. */
  private static final double TOLERANCE = 1e-5;

  /**
   * Steps after the first keep the pressure ratio between 0.2 and 0.8, which this argument gives.
   */
  private static final double WIDEST = 0.75;

  /**
   * A pad as a spring, whose force rises with x = preload + 3 approach / film.
   *
   * @param capacity the force that it never reaches, in N; may be infinite
   * @param usual the force at x = 0 if the capacity is infinite, in N
   */
  public record Spring(double capacity, double usual, double film, double preload)
      implements Contact.Law {
    double argument(double approach) {
      return preload + 3 * approach / film;
    }

    @Override
    public double force(double approach) {
      double x = argument(approach);
      double root = Math.hypot(1, x);
      return Double.isFinite(capacity) ? capacity * (1 + x / root) / 2 : usual * (x + root);
    }

    @Override
    public double stiffness(double approach) {
      double x = argument(approach);
      double root = Math.hypot(1, x);
      double slope =
          Double.isFinite(capacity) ? capacity / (2 * root * root * root) : usual * (1 + x / root);
      return 3 * slope / film;
    }
  }

  private record Sprung(Footprint footprint, Spring spring) implements Support {
    @Override
    public List<Contact> contacts(double speed) {
      return List.of(new Contact.Flat(0, 0, 0, 0, 1, spring));
    }

    @Override
    public Results results(Loading loading) {
      return Results.builder().build();
    }
  }

  private PadLoads() {}

  /**
   * The load in N on each of the pads, by the index of its mount. Empty if they cannot hold the
   * carriage. Mounting errors and thermal growth are left out.
   */
  public static Optional<Map<Integer, Double>> of(Cycle cycle, Map<Integer, Spring> pads) {
    Axis.State rest = rest(cycle);
    Axis drawn = cycle.axis().withoutErrors();
    Map<Integer, Spring> springs = new HashMap<>(pads);
    Optional<Map<Integer, Double>> found = Optional.empty();
    for (int step = 0; step < STEPS; step++) {
      SolvedState solved = solve(onSprings(drawn, springs), rest);
      if (!solved.holds()) {
        break;
      }
      Map<Integer, Double> loads = new HashMap<>();
      boolean settled = true;
      boolean inRange = true;
      for (int mount : pads.keySet()) {
        Loading.State state = solved.loading(mount).contacts().getFirst();
        Spring old = Objects.requireNonNull(springs.get(mount));
        double preload = old.argument(state.approach());
        springs.put(mount, new Spring(old.capacity(), old.usual(), old.film(), preload));
        loads.put(mount, state.force());
        settled &= Math.abs(state.approach()) < TOLERANCE * old.film();
        inRange &= Math.abs(preload) < Math.max(WIDEST, Math.abs(old.preload()) + 0.01);
      }
      // Where the bending cannot be undone, later steps would only spoil the pressure ratios.
      if (step == 0 || settled && inRange) {
        found = Optional.of(loads);
      }
      if (settled || step > 0 && !inRange) {
        break;
      }
    }
    return found;
  }

  /** The results of each mount at rest, with all errors; none if there is no equilibrium. */
  public static List<Results> atRest(Cycle cycle) {
    return StateResults.of(cycle.axis(), solve(cycle.axis(), rest(cycle))).bearings();
  }

  private static SolvedState solve(Axis axis, Axis.State state) {
    return StateSolver.of(axis, LoadSharing.ELASTIC).newRun().solve(state);
  }

  private static Axis onSprings(Axis axis, Map<Integer, Spring> springs) {
    List<Axis.Mounted> mounts = new ArrayList<>(axis.mounts());
    springs.forEach(
        (index, spring) -> {
          Axis.Mounted pad = mounts.get(index);
          mounts.set(
              index,
              new Axis.Mounted(
                  pad.id(),
                  pad.name(),
                  pad.id(),
                  pad.bearing(),
                  pad.type(),
                  pad.outputs(),
                  new Sprung(pad.support().footprint(), spring),
                  pad.at(),
                  pad.angle(),
                  pad.error(),
                  pad.growth(),
                  pad.floating(),
                  pad.waviness()));
        });
    return axis.on(mounts, axis.states());
  }

  /** Under the weights and the constant forces, where the axis first stops or else starts. */
  private static Axis.State rest(Cycle cycle) {
    String id = cycle.axis().id() + Axis.State.AT_REST;
    Axis.State model =
        cycle.states().stream()
            .map(CycleState::state)
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseGet(() -> cycle.states().getFirst().state());
    return new Axis.State(
        id,
        cycle.axis().id(),
        "At rest",
        0,
        model.position(),
        0,
        0,
        model.id().equals(id) ? model.loads() : List.of(),
        model
            .stacking()
            .map(
                each ->
                    new Axis.Stacking(
                        Vector3D.ZERO,
                        each.tool(),
                        each.carriedWeights(),
                        each.carriedMass(),
                        each.time())));
  }
}
