package org.waybench.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.DirectionFactors;
import org.waybench.engine.support.LoadRule;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rating;
import org.waybench.engine.support.RollingSupport;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.structure.RigidBody;

/**
 * The rail makers' method: a rigid table on equal linear springs, radial and lateral, with no
 * friction acting back. The makers leave the preload out; it can be added to each block's load. A
 * moment that the layout cannot take as forces is shared equally by the blocks, and enters their
 * equivalent load through the moment ratings.
 */
final class CatalogueMethod implements StateSolver {
  private static final double IN_LINE = 1e-9;
  private static final double TOLERANCE = 1e-9;

  private final Axis axis;
  private final boolean preloaded;
  private final RigidBody body;
  private final List<Vector3D> blockMoments = new ArrayList<>();
  private final RealMatrix springs;
  private final DecompositionSolver solver;

  CatalogueMethod(Axis axis, boolean preloaded) {
    this.axis = axis;
    this.preloaded = preloaded;
    body = RigidBody.of(axis.mounts(), axis.bodies(), axis.drive());
    List<Axis.Mounted> all = axis.mounts();
    List<Axis.Mounted> guiding = all.stream().filter(mount -> !mount.floating()).toList();
    if (inLine(all, Vector3D.PLUS_J) && inLine(guiding, Vector3D.PLUS_K)) {
      blockMoments.add(Vector3D.PLUS_I);
    }
    if (inLine(all, Vector3D.PLUS_I)) {
      blockMoments.add(Vector3D.PLUS_J);
    }
    if (inLine(guiding, Vector3D.PLUS_I)) {
      blockMoments.add(Vector3D.PLUS_K);
    }
    double[][] matrix = new double[body.size()][body.size()];
    for (Axis.Mounted mount : axis.mounts()) {
      held(mount).forEach(along -> Dense.addSquare(matrix, 1, body.row(mount.at(), along)));
      blockMoments.forEach(
          about ->
              Dense.addSquare(
                  matrix, body.length() * body.length(), body.rotationRow(mount.at(), about)));
    }
    springs = new Array2DRowRealMatrix(matrix, false);
    solver = new SingularValueDecomposition(springs).getSolver();
  }

  @Override
  public Run newRun() {
    return this::solve;
  }

  private SolvedState solve(Axis.State state) {
    AppliedLoad applied = AppliedLoad.of(body, axis.loads(state), state.position());
    double[] load = applied.generalised();
    double[] position = solver.solve(new ArrayRealVector(load)).toArray();
    double[] left = Dense.add(load.clone(), -1, springs.operate(position));
    if (Dense.norm(left) > TOLERANCE * applied.magnitude()) {
      return SolvedState.failed(
          state, Double.NaN, StaticFindings.unrestrained(body.length(), left, load));
    }
    Loadings loadings = new Loadings(state.speed(), applied.magnitude(), body.length());
    List<SolvedState.Mount> mounts =
        axis.mounts().stream().map(mount -> bearing(mount, position, loadings)).toList();
    double friction = mounts.stream().mapToDouble(each -> each.loading().friction()).sum();
    return new SolvedState(
        state,
        mounts,
        applied.driveForce(state.speed(), friction),
        friction,
        Double.NaN,
        Optional.empty(),
        axis.counterbalance().slackRope(state).stream().toList());
  }

  private SolvedState.Mount bearing(Axis.Mounted mount, double[] position, Loadings loadings) {
    double speed = loadings.speed();
    Vector3D force = Vector3D.ZERO;
    for (Vector3D along : held(mount)) {
      force = force.subtract(Dense.dot(body.row(mount.at(), along), position), along);
    }
    Vector3D moment = Vector3D.ZERO;
    for (Vector3D about : blockMoments) {
      moment =
          moment.subtract(
              body.length()
                  * body.length()
                  * Dense.dot(body.rotationRow(mount.at(), about), position),
              about);
    }
    Rating rating = mount.support().rating().orElseThrow();
    double rolling = Double.isNaN(rating.friction()) ? 0 : rating.friction() * force.getNorm();
    double friction = speed == 0 ? 0 : rolling + mount.support().drag(speed);
    Loading loading = loadings.of(mount.inward(force), mount.inward(moment), friction, List.of());
    return rated(loading, rating, mount.support());
  }

  private SolvedState.Mount rated(Loading loading, Rating rating, Support support) {
    DirectionFactors forLife = DirectionFactors.EQUAL;
    DirectionFactors forSafety = DirectionFactors.EQUAL;
    if (support instanceof RollingSupport block) {
      forLife = block.dynamicFactors();
      forSafety = block.staticFactors();
    }
    double equivalent =
        combined(
            loading,
            rating,
            forLife,
            axis.conventions().summed() ? LoadRule.SUM : LoadRule.LARGER_PLUS_SHARE);
    double peak = combined(loading, rating, forSafety, LoadRule.SUM);
    List<Finding> findings = new ArrayList<>();
    factorsTwice(forLife).ifPresent(findings::add);
    if (preloaded && support instanceof RollingSupport block) {
      block.liftOff(peak).ifPresent(findings::add);
      equivalent = block.withPreload(equivalent);
      peak = block.withPreload(peak);
    }
    if (loading.speed() != 0 && support instanceof RollingSupport block) {
      block.heavyLoad(equivalent).ifPresent(findings::add);
    }
    double safety = rating.staticSafety(peak);
    if (Double.isNaN(equivalent)) {
      String message =
          "The block itself takes moments of %s in roll, %s in pitch and %s in yaw. The catalogue method needs its static moment ratings for them."
              .formatted(
                  Kind.MOMENT.text(loading.roll()),
                  Kind.MOMENT.text(loading.pitch()),
                  Kind.MOMENT.text(loading.yaw()));
      findings.add(Finding.error("no-moment-rating", "", message));
    } else if (safety < 1) {
      String message =
          "The load of %s exceeds the static rating: the safety is %s. Use larger or more blocks.";
      findings.add(
          Finding.error(
              "static-overload",
              "",
              message.formatted(Kind.FORCE.text(peak), Kind.NUMBER.text(safety))));
    }
    return new SolvedState.Mount(
        loading,
        Optional.of(
            new SolvedState.Rated(
                equivalent, rating.life(equivalent, support.lifeExponent()), safety)),
        List.copyOf(findings));
  }

  /**
   * The warning if the axis has a direction factor, and the block its own for the same direction.
   */
  private Optional<Finding> factorsTwice(DirectionFactors own) {
    Axis.Conventions rules = axis.conventions();
    if (own.pullOff() != 1 && rules.reverseFactor() != 1
        || own.lateral() != 1 && rules.lateralFactor() != 1) {
      return Optional.of(
          Finding.warning(
              "factors-twice",
              "",
              "The block has its own ratings by direction, and the axis's reverseFactor or lateralFactor counts on top of them. Set those to 1."));
    }
    return Optional.empty();
  }

  /** The equivalent load in N, with the block's and the axis's direction factors. */
  private double combined(Loading loading, Rating rating, DirectionFactors factors, LoadRule rule) {
    Axis.Conventions rules = axis.conventions();
    return rule.combined(
        factors.radialLoad(loading.radial()) * (loading.radial() < 0 ? rules.reverseFactor() : 1),
        factors.lateralLoad(loading.lateral()) * rules.lateralFactor(),
        loading,
        rating);
  }

  /** The directions in which a mount carries force. */
  private static List<Vector3D> held(Axis.Mounted mount) {
    return mount.floating() ? List.of(Vector3D.PLUS_K) : List.of(Vector3D.PLUS_J, Vector3D.PLUS_K);
  }

  private boolean inLine(List<Axis.Mounted> mounts, Vector3D direction) {
    return mounts.stream()
        .allMatch(
            mount ->
                Math.abs(mount.at().subtract(mounts.getFirst().at()).dotProduct(direction))
                    <= IN_LINE * body.length());
  }
}
