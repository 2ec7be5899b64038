package org.waybench.mechanics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.statics.StateSolver;
import org.waybench.mechanics.structure.RigidBody;

/** The solvers on seven coordinates, against springs in series and in parallel. */
class ElasticStructureTest {
  private static final double HALF_SPAN = 0.3;
  private static final double BEARING = 2e8;
  private static final double TABLE = 1e8;
  private static final double BED = 5e8;
  private static final double TABLE_MASS = 120;
  private static final double BED_MASS = 700;
  private static final double FORCE = 3000;

  /**
   * A table that bends as w = q5 (1 − x²/a²), on a bed that rises by q6 on a spring. The table's
   * mass is a point at its middle.
   */
  private record TableOnBed(RigidBody rigid) implements Structure {
    private static final int BENDING = 5;
    private static final int HEAVE = 6;

    @Override
    public int size() {
      return 7;
    }

    @Override
    public int tableCoordinates() {
      return 1;
    }

    @Override
    public double length() {
      return rigid.length();
    }

    @Override
    public double[] row(Vector3D at, Vector3D direction) {
      double[] row = Arrays.copyOf(rigid.row(at, direction), size());
      row[BENDING] = direction.getZ() * (1 - Math.pow(at.getX() / HALF_SPAN, 2));
      return row;
    }

    @Override
    public double[] rotationRow(Vector3D at, Vector3D about) {
      double[] row = Arrays.copyOf(rigid.rotationRow(at, about), size());
      row[BENDING] = about.getY() * 2 * at.getX() / (HALF_SPAN * HALF_SPAN);
      return row;
    }

    @Override
    public double[] mountRow(Axis.Mounted mount, Vector3D direction) {
      double[] row = row(mount.at(), direction);
      row[HEAVE] = -direction.getZ();
      return row;
    }

    @Override
    public double[][] stiffness() {
      double[][] stiffness = new double[size()][size()];
      stiffness[BENDING][BENDING] = TABLE;
      stiffness[HEAVE][HEAVE] = BED;
      return stiffness;
    }

    @Override
    public double[][] mass() {
      double[][] mass = new double[size() + 1][size() + 1];
      for (int i : new int[] {Z, BENDING}) {
        mass[i][Z] = TABLE_MASS;
        mass[i][BENDING] = TABLE_MASS;
      }
      mass[HEAVE][HEAVE] = BED_MASS;
      return mass;
    }
  }

  private record Spring(double rate, double squeeze, double coefficient) implements Contact.Law {
    @Override
    public double force(double approach) {
      return rate * Math.max(squeeze + approach, 0);
    }

    @Override
    public double stiffness(double approach) {
      return squeeze + approach >= 0 ? rate : 0;
    }

    @Override
    public double friction(double approach, double force) {
      return coefficient * force;
    }
  }

  /** Linear along z and in roll, without friction; linear along y, with friction. */
  private record Block(double coefficient) implements Support {
    @Override
    public Footprint footprint() {
      return new Footprint(0.05, 0.05, false);
    }

    @Override
    public List<Contact> contacts(double speed) {
      List<Contact> contacts = new ArrayList<>();
      for (int sign : new int[] {1, -1}) {
        contacts.add(new Contact.Flat(0, 0.02, 0, 0, sign, new Spring(BEARING / 4, 1e-4, 0)));
        contacts.add(new Contact.Flat(0, -0.02, 0, 0, sign, new Spring(BEARING / 4, 1e-4, 0)));
        contacts.add(new Contact.Flat(0, 0, 0, sign, 0, new Spring(BEARING, 0, coefficient)));
      }
      return contacts;
    }

    @Override
    public Results results(Loading loading) {
      return Results.builder().build();
    }
  }

  @Test
  void aTableThatBendsLoadsItsMiddleBearingMore() {
    SolvedState solved = solve(0, 0, 0, new Vector3D(0, 0, -FORCE), -HALF_SPAN, 0, HALF_SPAN);

    double ends = series(TABLE, 2 * BEARING);
    double whole = series(BEARING + ends, BED);
    near(FORCE * BEARING / (BEARING + ends), solved.loading(1).radial());
    near(FORCE * ends / (BEARING + ends) / 2, solved.loading(0).radial());
    SolvedState.Elastic elastic = solved.elastic().orElseThrow();
    near(-FORCE / whole, elastic.toolDisplacement().getZ());
    near(whole, elastic.toolStiffness().getZ());
    near(whole, solved.stiffnessMatrix()[2][2]);
    near(2 * BEARING * HALF_SPAN * HALF_SPAN, solved.stiffnessMatrix()[4][4]);
  }

  @Test
  void springsInSeriesShareTheDeflectionByTheirCompliances() {
    SolvedState solved = solve(0, 0, 0, new Vector3D(0, 0, -FORCE), -HALF_SPAN, HALF_SPAN);

    double whole = series(series(TABLE, 2 * BEARING), BED);
    double[] expected = {whole / (2 * BEARING), whole / TABLE, whole / BED, 0};
    DeflectionSources sources = solved.elastic().orElseThrow().sources();
    assertArrayEquals(expected, sources.ofDeflection().toArray(), 1e-7);
    assertArrayEquals(expected, sources.ofCompliance(2).toArray(), 1e-7);
  }

  /** Beyond the preload of 0.1 mm only half of each bearing's contacts carry. */
  @Test
  void theSharesOfANonlinearBearingFollowItsTravelAndNotItsTangent() {
    double force = 2 * BEARING * 1e-4 + BEARING * 3e-4;
    SolvedState solved = solve(0, 0, 0, new Vector3D(0, 0, -force), -HALF_SPAN, HALF_SPAN);

    double whole = 4e-4 + force / TABLE + force / BED;
    assertArrayEquals(
        new double[] {4e-4 / whole, force / TABLE / whole, force / BED / whole, 0},
        solved.elastic().orElseThrow().sources().ofDeflection().toArray(),
        1e-7);
  }

  @Test
  void tableAndBedVibrateAsTwoMasses() {
    SolvedState solved = solve(0, 0, 0, Vector3D.ZERO, -HALF_SPAN, HALF_SPAN);

    // ω⁴ − (k/m + (k + kb)/mb) ω² + k kb / (m mb) = 0
    double spring = series(TABLE, 2 * BEARING);
    double half = (spring / TABLE_MASS + (spring + BED) / BED_MASS) / 2;
    double root = Math.sqrt(half * half - spring * BED / (TABLE_MASS * BED_MASS));
    assertEquals(2, solved.frequencies().length);
    near(Math.sqrt(half - root) / (2 * Math.PI), solved.frequencies()[0]);
    near(Math.sqrt(half + root) / (2 * Math.PI), solved.frequencies()[1]);
    near(Math.sqrt(half - root) / (2 * Math.PI), solved.lowestFrequency());
  }

  /** Two bearings are statically determinate, so the ratio is 2 µ a / L on any structure. */
  @Test
  void frictionFeedsBackAsOnARigidTable() {
    Vector3D force = new Vector3D(-FORCE, 0, -FORCE);
    for (double offset : new double[] {0.01, 0.6, 1.2}) {
      SolvedState solved = solve(0.2, offset, 1, force, -HALF_SPAN, HALF_SPAN);

      double ratio = 0.2 * offset / HALF_SPAN;
      assertEquals(ratio, solved.jammingRatio(), 1e-6);
      near(FORCE / (1 - ratio), solved.driveForce());
    }
    SolvedState jammed = solve(0.2, 1.8, 1, force, -HALF_SPAN, HALF_SPAN);
    assertEquals("jams", jammed.findings().getFirst().code());
  }

  @Test
  void aMotionThatNothingResistsIsNamed() {
    Axis axis = axis(0, 0, 0);
    Axis.Load couple =
        new Axis.Load(
            "", Vector3D.ZERO, new Vector3D(0, 50, 0), Axis.Point.ofCarriage(Vector3D.ZERO));

    String message = solve(axis, 1, couple).findings().getFirst().message();

    assertTrue(message.startsWith("Nothing resists pitch (about y), and a load of 50 N"), message);
  }

  private static SolvedState solve(
      double coefficient, double driveY, double speed, Vector3D force, double... places) {
    Axis.Load load = new Axis.Load("", force, Vector3D.ZERO, Axis.Point.ofCarriage(Vector3D.ZERO));
    return solve(axis(coefficient, driveY, places), speed, load);
  }

  private static SolvedState solve(Axis axis, double speed, Axis.Load load) {
    return StateSolver.of(axis, LoadSharing.ELASTIC)
        .newRun()
        .solve(new Axis.State("", "", "", 1, 0, speed, 0, List.of(load)));
  }

  private static Axis axis(double coefficient, double driveY, double... places) {
    Support block = new Block(coefficient);
    List<Axis.Mounted> mounts =
        DoubleStream.of(places)
            .mapToObj(x -> new Vector3D(x, 0, 0))
            .map(at -> new Axis.Mounted("", "", "", "", "", List.of(), block, at, 0, Vector3D.ZERO))
            .toList();
    Drive drive = new Drive.Uniform(new Vector3D(0, driveY, 0), Double.POSITIVE_INFINITY);
    return new Axis(
        "",
        "",
        mounts,
        List.of(),
        List.of(),
        List.of(),
        Vector3D.ZERO,
        new TableOnBed(RigidBody.of(mounts, List.of(), drive)),
        drive,
        Axis.Point.ofCarriage(Vector3D.ZERO),
        LoadSharing.ELASTIC,
        new Axis.Conventions(true, 1, 1),
        Counterbalance.NONE);
  }

  private static double series(double one, double other) {
    return 1 / (1 / one + 1 / other);
  }

  private static void near(double expected, double actual) {
    assertEquals(expected, actual, 1e-7 * Math.abs(expected));
  }
}
