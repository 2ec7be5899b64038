package org.waybench.mechanics.structure.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.algebra.Dense;

/**
 * The plate with its seat in one place, reduced to its static deflections under loads on the feet,
 * the seat, the drive and the masses.
 *
 * <p>By reciprocity these shapes give the exact motion of feet and seat under a force anywhere on
 * the plate, so forces need no shapes of their own. The shapes are made orthogonal in the strain
 * energy, and each has the stiffness {@link Plate#typicalStiffness}. They are measured from the
 * mean motion of the feet.
 */
final class CondensedPlate {
  /** The share of a load's compliance that is rounding. A load that repeats others adds nothing. */
  private static final double ROUNDING = 1e-11;

  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(6);
  private static final int MOST_REMEMBERED = 256;

  private final PlateMesh mesh;
  private final List<double[]> shapes = new ArrayList<>();
  private final Motion frame;
  private final List<Motion> rigid;
  private final Map<Patch, Motion> means = new ConcurrentHashMap<>();
  private final Map<Patch, double[][]> warpings = new ConcurrentHashMap<>();

  CondensedPlate(PlateLayout layout) {
    List<Patch> patches = new ArrayList<>(layout.feet());
    patches.add(layout.seat());
    mesh = new PlateMesh(layout.plate(), patches);
    PlateStiffness stiffness = new PlateStiffness(layout.plate(), mesh, patches);
    List<SparseRow> loads = new ArrayList<>();
    for (int i = stiffness.unknownOf(1); i < stiffness.unknownOf(patches.size()); i++) {
      loads.add(new SparseRow().add(i, 1));
    }
    loads.add(mesh.meanMotion(layout.drive()).getFirst());
    layout.bodies().forEach(body -> loads.addAll(mesh.meanMotion(body)));
    List<double[]> fields = stiffness.solve(loads);
    for (int i = 0; i < loads.size(); i++) {
      addShape(loads.get(i), fields.get(i), layout.plate().typicalStiffness());
    }
    List<Motion> held = new ArrayList<>();
    held.add(new Motion(patches.getFirst().centre(), new double[Motion.COMPONENTS][size()]));
    for (int i = 1; i < patches.size(); i++) {
      held.add(
          motion(
              patches.get(i), loads.subList(Motion.COMPONENTS * (i - 1), Motion.COMPONENTS * i)));
    }
    double[] weights = new double[layout.feet().size()];
    Arrays.fill(weights, 1.0 / weights.length);
    Motion mean = Motion.blend(held, weights);
    frame = mean;
    rigid = held.stream().map(each -> each.relativeTo(mean)).toList();
  }

  int size() {
    return shapes.size();
  }

  /** How many numbers the shapes hold. */
  long numbers() {
    return (long) size() * mesh.unknowns();
  }

  Motion foot(int index) {
    return rigid.get(index);
  }

  Motion seat() {
    return rigid.getLast();
  }

  /** The mean motion of a patch that does not stiffen the plate. */
  Motion mean(Patch patch) {
    return remembered(means, patch, key -> motion(key, mesh.meanMotion(key)).relativeTo(frame));
  }

  /** The mean square over a patch of the deflection that its mean motion leaves, as a matrix. */
  double[][] warping(Patch patch) {
    return remembered(warpings, patch, this::integrateWarping);
  }

  private double[][] integrateWarping(Patch patch) {
    Motion mean = motion(patch, mesh.meanMotion(patch));
    double[][] squares = new double[size()][size()];
    for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
      for (int j = 0; j < GAUSS.getNumberOfPoints(); j++) {
        Vector3D at =
            patch
                .centre()
                .add(
                    0.5,
                    new Vector3D(
                        GAUSS.getPoint(i) * patch.length(), GAUSS.getPoint(j) * patch.width(), 0));
        double[] rest = row(mesh.deflection(at.getX(), at.getY()));
        Dense.add(rest, -1, mean.row(at, Vector3D.PLUS_K));
        Dense.addSquare(squares, GAUSS.getWeight(i) * GAUSS.getWeight(j) / 4, rest);
      }
    }
    return squares;
  }

  /** One step of Gram and Schmidt. The load does the work that the stiffness matrix would give. */
  private void addShape(SparseRow load, double[] field, double stiffness) {
    double compliance = load.dot(field);
    double rest = compliance;
    for (double[] shape : shapes) {
      double work = load.dot(shape);
      Dense.add(field, -work / stiffness, shape);
      rest -= work * work / stiffness;
    }
    shapes.add(
        Dense.scaled(Math.sqrt(stiffness / (Math.abs(rest) + ROUNDING * compliance)), field));
  }

  private Motion motion(Patch patch, List<SparseRow> components) {
    return new Motion(patch.centre(), components.stream().map(this::row).toArray(double[][]::new));
  }

  private double[] row(SparseRow sum) {
    return IntStream.range(0, size()).mapToDouble(i -> sum.dot(shapes.get(i))).toArray();
  }

  private static <T> T remembered(Map<Patch, T> known, Patch patch, Function<Patch, T> compute) {
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(patch, compute);
  }
}
