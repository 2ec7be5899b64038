package org.waybench.mechanics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.SpringStructures.Hub;
import org.waybench.mechanics.SpringStructures.Posts;
import org.waybench.mechanics.statics.StateSolver;
import org.waybench.mechanics.structure.CarriageOnBed;
import org.waybench.mechanics.structure.ElasticCarriage;
import org.waybench.mechanics.structure.RigidBody;

/** An elastic table on an elastic bed, from thin shafts to nearly rigid, against closed forms. */
class TableOnBedTest {
  private static final double[] RATES = {1e4, 1e6, 1e8, 1e10, 1e13, 1e19};
  private static final double RIGID = Double.POSITIVE_INFINITY;
  private static final double BEARING = 1e9;
  private static final double DRIVE = 3e8;
  private static final double HALF_X = 0.3;
  private static final double HALF_Y = 0.2;
  private static final double MASS = 12;
  private static final double POST_MASS = 5;
  private static final double GRAVITY = 10;
  private static final Vector3D TOOL = new Vector3D(0, 0, 0.15);
  private static final Vector3D NUT = new Vector3D(0, 0.05, -0.04);

  private record Push(double coefficient) implements Contact.Law {
    @Override
    public double force(double approach) {
      return BEARING * Math.max(approach, 0);
    }

    @Override
    public double stiffness(double approach) {
      return approach >= 0 ? BEARING : 0;
    }

    @Override
    public double friction(double approach, double force) {
      return coefficient * force;
    }
  }

  /** A point that may also hold down, and may also guide along y. */
  private record Pad(double coefficient, boolean keeps, boolean guides) implements Support {
    @Override
    public Footprint footprint() {
      return new Footprint(0.05, 0.05, false);
    }

    @Override
    public List<Contact> contacts(double speed) {
      Push law = new Push(coefficient);
      List<Contact> contacts = new ArrayList<>(List.of(new Contact.Flat(0, 0, 0, 0, 1, law)));
      if (keeps) {
        contacts.add(new Contact.Flat(0, 0, 0, 0, -1, law));
      }
      if (guides) {
        contacts.add(new Contact.Round(0, 0, new Push(0)));
      }
      return contacts;
    }

    @Override
    public Results results(Loading loading) {
      return Results.builder().build();
    }
  }

  /** Linear along y and z. */
  private static final Pad BLOCK = new Pad(0, false, true);

  @Test
  void springsInSeriesGiveStiffnessDeflectionAndSag() {
    for (double table : RATES) {
      for (double bed : RATES) {
        Axis axis = axis(BLOCK, table, bed);
        SolvedState solved = solve(axis, 0.5, 0, 0, new Vector3D(0, 0, -30));

        double ofBed = 1 / (4 * 1.5 * bed);
        double compliance = 1.25 / table + 1 / (8 * BEARING) + ofBed;
        SolvedState.Elastic elastic = solved.elastic().orElseThrow();
        near(1 / compliance, elastic.toolStiffness().getZ());
        near(1 / compliance, solved.stiffnessMatrix()[2][2]);
        near(30 * compliance, elastic.toolDeflection());
        near(
            -(30 + MASS * GRAVITY) * compliance - 4 * POST_MASS * GRAVITY * ofBed,
            elastic.toolDisplacement().getZ());
        near((30 + MASS * GRAVITY) / 4, solved.loading(0).radial());
        assertTrue(codes(solved).stream().allMatch("large-deflection"::equals));
      }
    }
  }

  /** The inertia at the tool and the drive's reaction strain their springs, and tilt the hub. */
  @Test
  void theDriveTakesTheInertiaThroughTheTable() {
    double rate = 2e7;
    SolvedState solved = solve(axis(BLOCK, rate, RIGID), 0, 0, 3, Vector3D.ZERO);

    double height = TOOL.getZ() - NUT.getZ();
    double pitch = height * height * (1 / rate + 1 / (2 * BEARING)) / (4 * HALF_X * HALF_X);
    double yaw = NUT.getY() * NUT.getY() * (1 / rate + 1 / BEARING) / (4 * HALF_X * HALF_X);
    double compliance = 2 / rate + 1 / DRIVE + pitch + yaw;
    SolvedState.Elastic elastic = solved.elastic().orElseThrow();
    near(3 * MASS, solved.driveForce());
    near(1 / compliance, elastic.toolStiffness().getX());
    near(-3 * MASS * compliance, elastic.toolDisplacement().getX());
    near(MASS * GRAVITY / 4 + 3 * MASS * height / (4 * HALF_X), solved.loading(0).radial());
  }

  /** The table has one point of mass, and so three modes. */
  @Test
  void aPointMassVibratesOnTheStiffnessAtItsPlace() {
    for (double rate : RATES) {
      SolvedState solved = solve(axis(BLOCK, rate, RIGID), 0, 0, 0, Vector3D.ZERO);

      double vertical = Math.sqrt(1 / (1.25 / rate + 1 / (8 * BEARING)) / MASS) / (2 * Math.PI);
      double[] hertz = solved.frequencies();
      assertEquals(3, hertz.length);
      near(vertical, hertz[2]);
      near(hertz[0], solved.lowestFrequency());
    }
  }

  /**
   * A box on four posts, with its centre and the drive in their plane. No two of its motions
   * couple, so each but the travel is a chain of two masses.
   */
  @Test
  void theFirstSixFrequenciesAreThoseOfChainsOfTwoMasses() {
    Vector3D size = new Vector3D(0.9, 0.5, 0.1);
    double x2 = HALF_X * HALF_X;
    double y2 = HALF_Y * HALF_Y;
    double[] masses = {
      MASS, MASS, MASS * 0.26 / 12 / y2, MASS * 0.82 / 12 / x2, MASS * 1.06 / 12 / x2
    };
    double[] springs = {BEARING, 2 * BEARING, 2 * BEARING, 2 * BEARING, BEARING};
    for (double rate : new double[] {1e4, 1e6, 1e8, 1e10, 1e13}) {
      List<Double> squares = new ArrayList<>(List.of(DRIVE / MASS));
      for (int i = 0; i < masses.length; i++) {
        double upper = 4 * springs[i] / masses[i];
        double sum = upper + (springs[i] + rate) / POST_MASS;
        double product = upper * rate / POST_MASS;
        double higher = sum / 2 + Math.sqrt(sum * sum / 4 - product);
        squares.addAll(List.of(higher, product / higher));
      }
      // The four posts have one more mode along z and two along y, and four along x.
      squares.add((rate + 2 * BEARING) / POST_MASS);
      squares.addAll(Collections.nCopies(2, (rate + BEARING) / POST_MASS));
      squares.addAll(Collections.nCopies(4, rate / POST_MASS));
      Collections.sort(squares);

      Axis.Body box = new Axis.Body("", MASS, Vector3D.ZERO, size);
      Axis axis = axis(BLOCK, RIGID, rate, box, Vector3D.ZERO);
      double[] hertz = solve(axis, 0, 0, 0, Vector3D.ZERO).frequencies();
      for (int i = 0; i < 6; i++) {
        near(Math.sqrt(squares.get(i)) / (2 * Math.PI), hertz[i]);
      }
    }
  }

  @Test
  void onlySixFrequenciesAreGiven() {
    SolvedState solved = solve(axis(BLOCK, 2e7, 5e7), 0, 0, 0, Vector3D.ZERO);

    assertEquals(6, solved.frequencies().length);
    near(solved.frequencies()[0], solved.lowestFrequency());
  }

  @Test
  void aNearlyRigidStructureGivesTheRigidResults() {
    Pad sliding = new Pad(0.2, true, true);
    Vector3D force = new Vector3D(-900, 400, -2000);
    SolvedState rigid = solve(axis(sliding, RIGID, RIGID), 0, 1, 2, force);
    SolvedState stiff = solve(axis(sliding, 1e19, 1e19), 0, 1, 2, force);

    near(rigid.driveForce(), stiff.driveForce());
    assertEquals(rigid.jammingRatio(), stiff.jammingRatio(), 1e-4);
    near(rigid.lowestFrequency(), stiff.lowestFrequency());
    near(rigid.elastic().orElseThrow().frictionYaw(), stiff.elastic().orElseThrow().frictionYaw());
    for (int i = 0; i < 6; i++) {
      assertArrayEquals(rigid.stiffnessMatrix()[i], stiff.stiffnessMatrix()[i], 1e-7 * BEARING);
    }
  }

  /** Equal friction coefficients put the centre of friction under the load. */
  @Test
  void theCentreOfFrictionDoesNotDependOnTheStructure() {
    for (double rate : RATES) {
      SolvedState solved =
          solve(axis(new Pad(0.1, true, true), rate, rate), 0, 1, 0, new Vector3D(0, 0, -30));

      SolvedState.Elastic elastic = solved.elastic().orElseThrow();
      near(0.1 * (30 + MASS * GRAVITY) / 2, solved.friction());
      assertEquals(0, elastic.frictionCentreY(), 1e-7);
      assertEquals(0, elastic.frictionCentreZ(), 1e-7);
    }
  }

  @Test
  void aFreeMotionIsFoundOnAnyStructure() {
    for (double rate : RATES) {
      Axis axis = axis(new Pad(0, true, false), rate, rate);
      SolvedState loose = solve(axis, 0, 0, 0, Vector3D.ZERO);
      Finding pushed = solve(axis, 0, 0, 0, new Vector3D(0, 7, 0)).findings().getFirst();

      assertEquals("loose", codes(loose).getFirst());
      assertEquals(0, loose.elastic().orElseThrow().toolStiffness().getY());
      near(1 / (1.5 / rate + 1 / (4 * BEARING)), loose.stiffnessMatrix()[2][2]);
      String expected = "Nothing resists sideways motion (y), and a load of 7 N";
      assertTrue(pushed.message().startsWith(expected), rate + pushed.message());
    }
  }

  @Test
  void openPadsLiftOffOnAnyStructure() {
    for (double rate : RATES) {
      Vector3D up = new Vector3D(0, 0, MASS * GRAVITY + 50);
      Finding why =
          solve(axis(new Pad(0, false, false), rate, rate), 0, 0, 0, up).findings().getFirst();

      assertEquals("lifts-off", why.code());
      assertTrue(why.message().contains("lift (z)") && why.message().contains(" 50 N is left"));
    }
  }

  @Test
  void aSoftBedSagsFarAndTheCarriageStaysOnIt() {
    SolvedState solved = solve(axis(BLOCK, RIGID, 1e4), 0, 0, 0, new Vector3D(0, 0, -2000));

    near(2000 * (1 / 4e4 + 1 / (8 * BEARING)), solved.elastic().orElseThrow().toolDeflection());
    assertEquals(List.of("large-deflection"), codes(solved));
  }

  private static SolvedState solve(
      Axis axis, double position, double speed, double acceleration, Vector3D force) {
    Axis.Load load = new Axis.Load("", force, Vector3D.ZERO, axis.tool());
    return StateSolver.of(axis, LoadSharing.ELASTIC)
        .newRun()
        .solve(new Axis.State("", "", "", 1, position, speed, acceleration, List.of(load)));
  }

  private static Axis axis(Support support, double table, double bed) {
    return axis(support, table, bed, new Axis.Body("", MASS, TOOL, Vector3D.ZERO), NUT);
  }

  private static Axis axis(
      Support support, double table, double bed, Axis.Body body, Vector3D nut) {
    List<Axis.Mounted> mounts = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Vector3D at = new Vector3D(i < 2 ? -HALF_X : HALF_X, i % 2 == 0 ? -HALF_Y : HALF_Y, 0);
      mounts.add(new Axis.Mounted("", "", "", "", "", List.of(), support, at, 0, Vector3D.ZERO));
    }
    List<Axis.Body> bodies = List.of(body);
    Drive drive = new Drive.Uniform(nut, DRIVE);
    RigidBody rigid = RigidBody.of(mounts, bodies, drive);
    Structure carriage =
        table == RIGID ? rigid : new ElasticCarriage(rigid, Hub.under(rigid, mounts, TOOL, table));
    return new Axis(
        "",
        "",
        mounts,
        bodies,
        List.of(),
        List.of(),
        new Vector3D(0, 0, -GRAVITY),
        bed == RIGID ? carriage : CarriageOnBed.of(carriage, new Posts(mounts, bed, POST_MASS), 0),
        drive,
        Axis.Point.ofCarriage(TOOL),
        LoadSharing.ELASTIC,
        new Axis.Conventions(true, 1, 1),
        Counterbalance.NONE);
  }

  private static List<String> codes(SolvedState solved) {
    return solved.findings().stream().map(Finding::code).toList();
  }

  private static void near(double expected, double actual) {
    assertEquals(expected, actual, 1e-7 * Math.abs(expected));
  }
}
