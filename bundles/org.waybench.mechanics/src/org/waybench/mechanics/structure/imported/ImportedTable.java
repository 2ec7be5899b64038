package org.waybench.mechanics.structure.imported;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.structure.TableDeformation;
import org.waybench.mechanics.structure.UsedPoints;

/** A table from an FE program, at one position of the carriage. */
public final class ImportedTable implements TableDeformation {
  private final Flexibility body;
  private final Match match;
  private final List<Axis.Body> bodies;
  private final List<double[]> fixed;
  private final Basis basis;
  private final Map<Vector3D, Basis.Port> mounts = new LinkedHashMap<>();
  private final Map<Vector3D, Basis.Port> points = new LinkedHashMap<>();

  private ImportedTable(
      Flexibility body,
      Match match,
      List<Axis.Body> bodies,
      List<double[]> fixed,
      double position) {
    this.body = body;
    this.match = match;
    this.bodies = bodies;
    this.fixed = fixed;
    List<Match.Path> paths = match.paths();
    basis =
        new Basis(
            body,
            fixed,
            paths.stream()
                .map(path -> Basis.Between.of(body, path.line(), path.at().getX() - position))
                .toList());
    match.mounts().forEach((at, link) -> mounts.put(at, basis.port(link)));
    match.points().forEach((at, link) -> points.put(at, basis.port(link)));
    for (int i = 0; i < paths.size(); i++) {
      points.put(new Axis.Point(paths.get(i).at(), true).onCarriage(position), basis.moving(i));
    }
  }

  /** The table with the points of a match, whose nodes must be stored. */
  public static ImportedTable of(Flexibility body, Match match, UsedPoints used) {
    Stream<double[]> statics =
        Stream.concat(match.mounts().values().stream(), match.points().values().stream())
            .flatMap(link -> Stream.of(body.shapes(link)));
    Stream<double[]> dynamics = Stream.concat(body.weights().stream(), body.modes().stream());
    List<double[]> fixed = Basis.spanning(body, Stream.concat(statics, dynamics));
    return new ImportedTable(body, match, used.bodies(), fixed, used.from());
  }

  @Override
  public TableDeformation at(double position) {
    return match.paths().isEmpty() ? this : new ImportedTable(body, match, bodies, fixed, position);
  }

  @Override
  public int size() {
    return basis.size();
  }

  @Override
  public double[][] stiffness() {
    return basis.stiffness();
  }

  @Override
  public double[][] mass() {
    double[][] mass = Dense.inserted(body.rigidMass(), RIGID_MOTIONS, basis.mass());
    for (int i = 0; i < body.weights().size(); i++) {
      double[] coupling = basis.force(body.weights().get(i));
      for (int j = 0; j < coupling.length; j++) {
        mass[i][RIGID_MOTIONS + j] = coupling[j];
        mass[RIGID_MOTIONS + j][i] = coupling[j];
      }
    }
    for (Axis.Body each : bodies) {
      for (Vector3D axis : Link.AXES) {
        double[] shift = Dense.joined(axis.toArray(), each.at().crossProduct(axis).toArray());
        Dense.addSquare(mass, each.mass(), Dense.joined(shift, row(each.at(), axis)));
        double along = each.size().dotProduct(axis);
        double[] turn = Dense.joined(new double[3], axis.toArray());
        Dense.addSquare(
            mass,
            each.mass() * (each.size().getNormSq() - along * along) / 12,
            Dense.joined(turn, rotationRow(each.at(), axis)));
      }
    }
    return mass;
  }

  @Override
  public Optional<Axis.Body> ownBody() {
    return RigidMass.block("Imported table", body.rigidMass());
  }

  @Override
  public double[] row(Vector3D at, Vector3D direction) {
    return Basis.nearest(points, at).row(at, direction);
  }

  @Override
  public double[] rotationRow(Vector3D at, Vector3D about) {
    return Basis.nearest(points, at).rotationRow(about);
  }

  @Override
  public double[] mountRow(Axis.Mounted mount, Vector3D direction) {
    return Basis.nearest(mounts, mount.at()).row(mount.at(), direction);
  }

  @Override
  public double[] mountRotationRow(Axis.Mounted mount, Vector3D about) {
    return Basis.nearest(mounts, mount.at()).rotationRow(about);
  }
}
