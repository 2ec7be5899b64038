package org.waybench.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.internal.axis.AxisSolver;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rating;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Counterbalance;
import org.waybench.mechanics.Drive;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.cycle.PhaseStates;
import org.waybench.mechanics.structure.RigidBody;
import org.waybench.model.Requirement;
import org.waybench.model.WayFactory;

/** A cycle on four of a plug-in's supports, each of which carries a quarter of a centred load. */
class CycleTest {
  private static final Output RESERVE = Output.of("reserve", "Reserve", Kind.FORCE, "");
  private static final Output SQUEAL = Output.of("squeal", "Squeal", Kind.SPEED, "");
  private static final Output SEAL_LIFE = Output.of("sealLife", "Seal life", Kind.DISTANCE, "");
  private static final Output SEAL_TIME = Output.of("sealTime", "Seal time", Kind.LIFE_TIME, "");

  /** Per support: 1 kN for 3 m in 3 s, then 2 kN for 1 m in 2 s, then a pull of 500 N for 5 s. */
  private static final List<PhaseStates.Ramp> CYCLE =
      List.of(
          phase("Fast", 3, 1, 1, 1000),
          phase("Heavy", 2, -0.5, -0.5, 2000),
          phase("Pull", 5, 0, 0, -500));

  private record Spring() implements Contact.Law {
    @Override
    public double force(double approach) {
      return 1e8 * Math.max(approach + 1e-4, 0);
    }

    @Override
    public double stiffness(double approach) {
      return approach > -1e-4 ? 1e8 : 0;
    }
  }

  private record Block(
      double lifeExponent, Map<Output, Rollup> rollups, Function<Loading, Results> own)
      implements Support {
    @Override
    public Footprint footprint() {
      return new Footprint(0.1, 0.1, false);
    }

    @Override
    public List<Contact> contacts(double speed) {
      return List.of(
          new Contact.Flat(0, 0, 0, 0, 1, new Spring()),
              new Contact.Flat(0, 0, 0, 0, -1, new Spring()),
          new Contact.Flat(0, 0, 0, 1, 0, new Spring()),
              new Contact.Flat(0, 0, 0, -1, 0, new Spring()));
    }

    @Override
    public Results results(Loading loading) {
      return own.apply(loading);
    }

    @Override
    public Optional<Rating> rating() {
      return Optional.of(new Rating(30e3, 50e3, 100e3, 1, 1, 1, 1, 1, 1, 0));
    }
  }

  @Test
  void aRollerGetsItsOwnMeanLoadAndCatalogueLife() {
    double p = 10.0 / 3;
    Results whole =
        solve(new Block(p, Map.of(), CycleTest::results), CYCLE, false)
            .solution()
            .whole()
            .results();
    double mean = Math.pow((3 * Math.pow(1000, p) + Math.pow(2000, p)) / 4, 1 / p);
    assertNear(mean, whole.si("meanLoad"), 1e-7);
    assertNear(mean, whole.si("catalogueMeanLoad"), 1e-9);
    assertNear(100e3 * Math.pow(30e3 / mean, p), whole.si("catalogueLifeDistance"), 1e-9);
  }

  @Test
  void declaredResultsCombineAsDeclared() {
    Map<Output, Rollup> rules =
        Map.of(
            RESERVE,
            Rollup.LEAST,
            SQUEAL,
            Rollup.MEAN,
            SEAL_LIFE,
            Rollup.DAMAGE,
            SEAL_TIME,
            Rollup.DAMAGE);
    AxisOutcomes axis = solve(new Block(3, rules, CycleTest::results), CYCLE, false);
    Results mount = axis.solution().bearings().getFirst().results();
    assertNear(2000, mount.si("radialLoad"), 1e-7);
    assertNear(3000, mount.si("reserve"), 1e-7);
    assertNear(0.4, mount.si("squeal"), 1e-12);
    double damage = 3 / 1e6 + 1 / 5e5;
    assertNear(4 / damage, mount.si("sealLife"), 1e-7);
    assertNear(10 / damage, mount.si("sealTime"), 1e-7);
    assertTrue(check(axis, "squeal", "", "0.41 m/s").passes());
    assertTrue(check(axis, "sealLife", "799 km", "").passes());
  }

  @Test
  void anUndeclaredResultMustMeetItsLimitsInEveryState() {
    AxisOutcomes axis = solve(new Block(3, Map.of(), CycleTest::results), CYCLE, false);
    assertEquals(0.5, axis.solution().bearings().getFirst().results().si("squeal"));
    assertMisses(1, "Fast", check(axis, "squeal", "", "0.9 m/s"));
    assertMisses(3000, "Heavy", check(axis, "reserve", "3.1 kN", ""));
    assertMisses(5500, "Pull", check(axis, "reserve", "1 kN", "5.4 kN"));
    assertMisses(-500, "Pull", check(axis, "radialLoad", "0 N", ""));
    assertNear(3000, check(axis, "reserve", "0 N", "").value().si(), 1e-7);
    assertMisses(5500, "Pull", check(axis, "reserve", "", "0 N"));
    assertTrue(check(axis, "reserve", "2.9 kN", "5.6 kN").passes());
  }

  @Test
  void aLongCycleHasTheSameDigitsAndWordsOnAnyNumberOfThreads() {
    List<PhaseStates.Ramp> phases = randomPhases();
    Block block =
        new Block(
            3,
            Map.of(),
            loading ->
                Results.builder()
                    .addAll(results(loading))
                    .add(Finding.info("seen", "", Kind.FORCE.text(loading.radial())))
                    .build());
    AxisSolution one = UnitSystem.INCH.inMessages(() -> solve(block, phases, false)).solution();
    AxisSolution many = UnitSystem.INCH.inMessages(() -> solve(block, phases, true)).solution();
    assertEquals(everything(one), everything(many));
    double cubes =
        phases.stream()
            .mapToDouble(each -> Math.abs(each.startSpeed()) * Math.pow(load(each), 3))
            .sum();
    double distance = phases.stream().mapToDouble(each -> Math.abs(each.startSpeed())).sum();
    assertNear(Math.cbrt(cubes / distance), many.whole().results().si("meanLoad"), 1e-7);
    assertNear(
        phases.stream().mapToDouble(CycleTest::load).max().orElseThrow(),
        many.whole().results().si("peakLoad"),
        1e-7);
    String message = many.whole().results().findings().getFirst().message();
    assertTrue(
        message.contains("(and " + (4 * 501 - 1) + " more)") && message.endsWith("lbf"), message);
  }

  @Test
  void aPlugInsExceptionReachesTheCallerAsItWasThrown() {
    RuntimeException bug = new IllegalStateException("bug");
    Block block =
        new Block(
            3,
            Map.of(),
            loading -> {
              throw bug;
            });
    assertSame(bug, assertThrows(RuntimeException.class, () -> solve(block, randomPhases(), true)));
  }

  /** Out to 2 m at 2 m/s, on through a turn at 3 m, and back to 2.75 m. */
  @Test
  void eachStateLiesInTheMiddleOfItsTravel() {
    List<Axis.State> states =
        PhaseStates.of(List.of(phase("A", 2, 0.5, 1.5, 0), phase("B", 1.5, 2, -1, 0)), "", 0);
    assertEquals(
        List.of("A", "B, to the turn", "B, from the turn", "B, at its fastest", "At rest"),
        states.stream().map(Axis.State::name).toList());
    assertArrayEquals(
        new double[] {1, 2.5, 2.875, 2, 3},
        states.stream().mapToDouble(Axis.State::position).toArray(),
        1e-12);
  }

  private static void assertMisses(double value, String state, Solution.Check check) {
    assertNear(value, check.value().si(), 1e-7);
    assertTrue(!check.passes() && check.where().endsWith(", " + state), check.toString());
  }

  private static List<Results> everything(AxisSolution axis) {
    List<Results> all = new ArrayList<>(axis.all().map(Outcome::results).toList());
    axis.phases().forEach(phase -> phase.bearings().forEach(each -> all.add(each.results())));
    return all;
  }

  private static Results results(Loading loading) {
    Results.Builder results = Results.builder().put(RESERVE, 5000 - loading.radial());
    if (loading.speed() != 0) {
      double speed = Math.abs(loading.speed());
      double life = 1e9 / loading.radial();
      results.put(SQUEAL, speed).put(SEAL_LIFE, life).put(SEAL_TIME, life / speed);
    }
    return results.build();
  }

  private static List<PhaseStates.Ramp> randomPhases() {
    Random random = new Random(1);
    return IntStream.range(0, 500)
        .mapToObj(
            i -> {
              double speed = random.nextDouble(-1, 1);
              return phase("Phase " + i, 1, speed, speed, random.nextDouble(100, 3000));
            })
        .toList();
  }

  private static double load(PhaseStates.Ramp phase) {
    return -phase.loads().getFirst().force().getZ() / 4;
  }

  private static PhaseStates.Ramp phase(
      String name, double duration, double from, double to, double load) {
    Axis.Load force =
        new Axis.Load(
            name,
            new Vector3D(0, 0, -4 * load),
            Vector3D.ZERO,
            Axis.Point.ofCarriage(Vector3D.ZERO));
    return new PhaseStates.Ramp(name, name, duration, from, to, List.of(force));
  }

  private static AxisOutcomes solve(
      Support support, List<PhaseStates.Ramp> phases, boolean parallel) {
    List<Axis.Mounted> mounts = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Vector3D at = new Vector3D(i % 2 - 0.5, i / 2 - 0.5, 0);
      mounts.add(
          new Axis.Mounted(
              "m" + i,
              "Block " + i,
              "b",
              "Guide",
              "test",
              List.of(),
              support,
              at,
              0,
              Vector3D.ZERO));
    }
    Drive drive = new Drive.Uniform(Vector3D.ZERO, Double.POSITIVE_INFINITY);
    Axis axis =
        new Axis(
            "a",
            "Axis",
            mounts,
            List.of(),
            List.of(),
            PhaseStates.of(phases, "a", 0),
            Vector3D.ZERO,
            RigidBody.of(mounts, List.of(), drive),
            drive,
            Axis.Point.ofCarriage(Vector3D.ZERO),
            LoadSharing.ELASTIC,
            new Axis.Conventions(true, 1, 1),
            Counterbalance.NONE);
    return new AxisOutcomes(AxisSolver.solve(axis, Optional.empty(), parallel));
  }

  private static Solution.Check check(AxisOutcomes axis, String result, String least, String most) {
    Requirement requirement = WayFactory.eINSTANCE.createRequirement();
    requirement.setResult(result);
    requirement.setAtLeast(least);
    requirement.setAtMost(most);
    AxisSolution solved = axis.solution();
    Solution solution =
        new Solution(List.of(solved.whole()), Optional.of(solved), List.of(), List.of());
    return Requirements.check(requirement, solution, List.of(axis));
  }
}
