package org.waybench.mechanics.structure.beam;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.CarriageOnBed;

/**
 * Tells where beams bend too far for a linear theory. It estimates that before the solve, with the
 * net force at the middle of the bearings, so it also explains a solve that finds no equilibrium.
 */
public final class LargeDeflection {
  public static final String CODE = "large-deflection";

  /** Assumed limits: a share of the span, and a deflection in m. */
  private static final double SHARE = 0.01;

  private static final double MOST = 0.01;

  private LargeDeflection() {}

  /** A warning that points at the given parameter, for the state that bends the beams most. */
  public static Optional<Finding> of(Axis axis, String parameter) {
    if (!(axis.structure() instanceof CarriageOnBed on && on.bed() instanceof Beams bed)) {
      return Optional.empty();
    }
    double middle =
        axis.mounts().stream().mapToDouble(mount -> mount.at().getX()).average().orElse(0);
    double largest = 0;
    double where = 0;
    for (Axis.State state : axis.states()) {
      Vector3D force =
          axis.loads(state).stream().map(Axis.Load::force).reduce(Vector3D.ZERO, Vector3D::add);
      double deflection = deflection(bed.beams(), state.position() + middle, force, axis.gravity());
      if (deflection > largest) {
        largest = deflection;
        where = state.position();
      }
    }
    double limit = Math.min(SHARE * bed.beams().getFirst().span(), MOST);
    if (largest <= limit) {
      return Optional.empty();
    }
    String message =
        "At position %s the span bends by about %s. Beyond %s the linear theory is doubtful, and the material may yield. Shorten the span or enlarge the section."
            .formatted(Kind.LENGTH.text(where), Kind.LENGTH.text(largest), Kind.LENGTH.text(limit));
    return Optional.of(Finding.warning(CODE, parameter, message));
  }

  /** Under a force at x from mid-span, with the greatest sag added. The beams bend together. */
  private static double deflection(List<Beam> beams, double x, Vector3D force, Vector3D gravity) {
    double span = beams.getFirst().span();
    double a = x / span + 0.5;
    double b = 1 - a;
    double weight = span * beams.stream().mapToDouble(Beam::massPerLength).sum();
    Vector3D load =
        switch (beams.getFirst().ends()) {
          case SIMPLE -> new Vector3D(a * a * b * b / 3, force, weight * 5 / 384, gravity);
          case CLAMPED -> new Vector3D(Math.pow(a * b, 3) / 3, force, weight / 384, gravity);
          case CANTILEVER -> new Vector3D(a * a * a / 3, force, weight / 8, gravity);
        };
    double alongY = 0;
    double alongZ = 0;
    for (Beam beam : beams) {
      alongY += beam.modulus() * beam.section().secondMomentZ();
      alongZ += beam.modulus() * beam.section().secondMomentY();
    }
    return Math.pow(span, 3) * Math.hypot(load.getY() / alongY, load.getZ() / alongZ);
  }
}
