package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.model.Bearing;
import org.waybench.model.Mount;

/** Forces and moments balance on random layouts, summed here from the published results alone. */
class BalanceTest {
  private static final double G = 9.80665;

  @Provide
  Arbitrary<String> types() {
    return Arbitraries.of(
        "ball-guide",
        "sliding-way",
        "recessed-pad",
        "polymer-bushing",
        "profiled-slideway",
        "mixed");
  }

  @Property(tries = 180, seed = "4")
  void forcesAndMomentsBalance(@ForAll("types") String type, @ForAll long seed) {
    Random random = new Random(seed);
    assertBalanced(layout(type, random), random, 0.5);
  }

  /** Gives a bare carriage random loads and a motion, and sums all forces and moments. */
  static AxisSolution.PhaseSolution assertBalanced(Rig rig, Random random, double pace) {
    Vector3D drive = point(random, 0.05);
    Vector3D centre = point(random, 0.1);
    Vector3D tool = point(random, 0.3);
    Vector3D force = point(random, 1500);
    Vector3D couple = point(random, 100);
    double bank = random.nextDouble(-3, 3);
    double speed = random.nextBoolean() ? pace : -pace;
    rig.set("Axis", texts("drive", drive, "m"))
        .set("Axis", texts("tool", tool, "m"))
        .set("Axis", "bank=" + bank + " rad");
    rig.mass("mass=80 kg").set("Mass", texts("", centre, "m"));
    rig.phase("startSpeed=" + speed + " m/s", "endSpeed=" + 2 * speed + " m/s");
    rig.set("Phase 1", texts("force", force, "N")).set("Phase 1", texts("moment", couple, "N m"));

    AxisSolution.PhaseSolution phase = rig.solve().phases().getFirst();
    Results results = phase.outcome().results();
    assertFalse(phase.bearings().isEmpty(), results.findings().toString());
    Vector3D[] sum = {Vector3D.ZERO, couple};
    BiConsumer<Vector3D, Vector3D> apply =
        (at, pull) -> {
          sum[0] = sum[0].add(pull);
          sum[1] = sum[1].add(at.crossProduct(pull));
        };
    apply.accept(tool, force);
    apply.accept(
        centre, new Vector3D(-80 * speed, -80 * G * Math.sin(bank), -80 * G * Math.cos(bank)));
    apply.accept(drive, new Vector3D(results.si("driveForce"), 0, 0));
    double friction = 0;
    double scale = force.getNorm() + 80 * G;
    for (int i = 0; i < phase.bearings().size(); i++) {
      Mount mount = rig.assembly.getCarriage().getMounts().get(i);
      Results own = phase.bearings().get(i).results();
      Rotation turn =
          new Rotation(
              Vector3D.PLUS_I,
              si(mount.getAngle(), Kind.ANGLE),
              RotationConvention.VECTOR_OPERATOR);
      Vector3D at =
          new Vector3D(
              Stream.of(mount.getX(), mount.getY(), mount.getZ())
                  .mapToDouble(text -> si(text, Kind.LENGTH))
                  .toArray());
      apply.accept(at, turn.applyTo(new Vector3D(0, -own.si("lateralLoad"), own.si("radialLoad"))));
      sum[1] =
          sum[1].subtract(
              turn.applyTo(
                  new Vector3D(own.si("rollMoment"), own.si("pitchMoment"), own.si("yawMoment"))));
      friction += own.si("frictionForce");
      scale += Math.abs(own.si("radialLoad"));
    }
    apply.accept(
        new Vector3D(0, results.si("frictionCentreY"), results.si("frictionCentreZ")),
        new Vector3D(-Math.signum(speed) * friction, 0, 0));
    assertEquals(0, sum[0].getNorm() / scale, 1e-8);
    assertEquals(0, sum[1].getNorm() / (scale * 0.5), 1e-8);
    return phase;
  }

  /**
   * Bearings scattered round four corners, three to a corner so that even open pads hold the
   * carriage.
   */
  private static Rig layout(String type, Random random) {
    List<String> ids =
        type.equals("mixed")
            ? List.of(
                "ball-guide", "sliding-way", "recessed-pad", "polymer-bushing", "profiled-slideway")
            : List.of(type);
    Rig rig = new Rig();
    List<Bearing> bearings =
        ids.stream()
            .map(Fixtures.CATALOGUE::type)
            .map(each -> each.addBearing(rig.assembly, each.id(), each.example()))
            .toList();
    for (int corner = 0; corner < 4; corner++) {
      double start = random.nextDouble(-2, 0);
      for (int i = 0; i < 3; i++) {
        Vector3D at =
            new Vector3D(corner / 2 - 0.5, 0.7 * (corner % 2 - 0.5), 0).add(point(random, 0.04));
        rig.mount(bearings.get(random.nextInt(bearings.size())), texts("", at, "m"));
        rig.set(
            "Mount " + (3 * corner + i + 1),
            "angle=" + (start + 2.1 * i) + " rad",
            "offsetZ=" + random.nextInt(4) + " um");
      }
    }
    return rig;
  }

  private static double si(String text, Kind kind) {
    return Quantity.parse(text).si(kind);
  }

  private static Vector3D point(Random random, double size) {
    return new Vector3D(random.doubles(3, -size, size).toArray());
  }

  private static String[] texts(String prefix, Vector3D vector, String unit) {
    String names = prefix.isEmpty() ? "xyz" : "XYZ";
    return IntStream.range(0, 3)
        .mapToObj(i -> prefix + names.charAt(i) + "=" + vector.toArray()[i] + " " + unit)
        .toArray(String[]::new);
  }
}
