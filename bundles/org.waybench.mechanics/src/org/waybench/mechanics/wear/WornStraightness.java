package org.waybench.mechanics.wear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.SlidingWear;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.RailProfile;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.motion.TestRun;

/**
 * How far worn guideways move the tool, along the stroke. Each point is the difference of two
 * equilibria at rest. The bearings' own wear is left out, since it is the same at every position.
 *
 * @param y at each position, in m, counted from the first; likewise z
 */
public record WornStraightness(double[] positions, double[] y, double[] z) {
  /** Less than this, in m, shows only the solver's tolerance. */
  private static final double ROUNDING = 1e-11;

  /** After so many cycles. Empty if there is no equilibrium at some position. */
  public static Optional<WornStraightness> of(AxisWear wear, TestRun run, double cycles) {
    List<Axis.Mounted> mounts = run.axis().mounts();
    double[] positions = wear.positions();
    double[] settings =
        IntStream.range(0, mounts.size())
            .mapToDouble(i -> Arrays.stream(wear.thinning(i)).min().orElse(0))
            .toArray();
    List<Vector3D> moves = new ArrayList<>();
    for (double place : positions) {
      double position = Axis.rounded(place);
      List<Axis.Mounted> worn = new ArrayList<>(mounts);
      for (int i = 0; i < mounts.size(); i++) {
        Optional<WornGuideway> guideway = wear.guideway(i);
        if (guideway.isPresent()) {
          worn.set(i, on(mounts.get(i), guideway.get(), position, settings[i], cycles));
        }
      }
      Optional<SolvedState.Elastic> before = run.solveOn(mounts, position).elastic();
      Optional<SolvedState.Elastic> after = run.solveOn(worn, position).elastic();
      if (before.isEmpty() || after.isEmpty()) {
        return Optional.empty();
      }
      moves.add(after.get().toolDisplacement().subtract(before.get().toolDisplacement()));
    }
    return Optional.of(
        new WornStraightness(
            positions, along(moves, Vector3D.PLUS_J), along(moves, Vector3D.PLUS_K)));
  }

  private static double[] along(List<Vector3D> moves, Vector3D direction) {
    return moves.stream()
        .mapToDouble(move -> move.subtract(moves.getFirst()).dotProduct(direction))
        .map(move -> Math.abs(move) < ROUNDING ? 0 : move)
        .toArray();
  }

  /**
   * A mount at a position on its worn guideway. A gib is set anew where the guideway has lost the
   * least, since it would bind there otherwise.
   */
  private static Axis.Mounted on(
      Axis.Mounted mount, WornGuideway guideway, double position, double setting, double cycles) {
    Support support = mount.support();
    List<RailProfile.Line> lines =
        IntStream.range(0, guideway.faces())
            .mapToObj(guideway::profile)
            .map(each -> each.fit(position + mount.at().getX(), support.footprint().length()))
            .toList();
    int gibFace = support.wear().flatMap(SlidingWear::gib).isPresent() ? lines.size() - 1 : -1;
    List<Contact> contacts = new ArrayList<>();
    for (Contact contact : support.contacts(0)) {
      Contact.Flat flat = (Contact.Flat) contact;
      int face = AxisWear.face(flat);
      RailProfile.Line line = lines.get(face);
      double gap = line.mean() + line.slope() * flat.x() - (face == gibFace ? setting : 0);
      contacts.add(
          new Contact.Flat(
              flat.x(),
              flat.y(),
              flat.z(),
              flat.normalY(),
              flat.normalZ(),
              new Receded(flat.law(), cycles * gap)));
    }
    return new Axis.Mounted(
        mount.id(),
        mount.name(),
        mount.bearingId(),
        mount.bearing(),
        mount.type(),
        mount.outputs(),
        new AtRest(support, contacts),
        mount.at(),
        mount.angle(),
        mount.error(),
        mount.growth(),
        mount.floating(),
        mount.waviness());
  }

  /** A contact whose guideway has receded by a gap in m. */
  private record Receded(Contact.Law law, double gap) implements Contact.Law {
    @Override
    public double force(double approach) {
      return law.force(approach - gap);
    }

    @Override
    public double stiffness(double approach) {
      return law.stiffness(approach - gap);
    }
  }

  /** A bearing with other contacts, which serve only at rest. */
  private record AtRest(Support support, List<Contact> receded) implements Support {
    @Override
    public Footprint footprint() {
      return support.footprint();
    }

    @Override
    public double seatLength() {
      return support.seatLength();
    }

    @Override
    public List<Contact> contacts(double speed) {
      return receded;
    }

    @Override
    public Results results(Loading loading) {
      return support.results(loading);
    }
  }
}
