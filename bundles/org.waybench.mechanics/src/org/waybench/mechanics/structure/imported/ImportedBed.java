package org.waybench.mechanics.structure.imported;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.structure.Bed;

/** A bed from an FE program. Its motion is interpolated between the nodes along each rail. */
public final class ImportedBed implements Bed {
  private final Flexibility body;
  private final List<Match.Path> blocks;

  /** The bed under the mounts of a match, whose nodes must be stored. */
  public ImportedBed(Flexibility body, Match match) {
    this.body = body;
    blocks = match.paths();
  }

  @Override
  public List<Axis.Body> bodies() {
    return body.bedBody().stream().toList();
  }

  @Override
  public Deformation at(double position) {
    Basis basis =
        new Basis(
            body,
            body.modes(),
            blocks.stream()
                .map(block -> Basis.Between.of(body, block.line(), block.at().getX() + position))
                .toList());
    Map<Vector3D, Basis.Port> ports = new LinkedHashMap<>();
    for (Match.Path block : blocks) {
      ports.put(block.at(), basis.moving(ports.size()));
    }
    return new Under(
        position,
        basis.stiffness(),
        basis.mass(),
        body.weights().stream().map(basis::force).toList(),
        ports);
  }

  private record Under(
      double position,
      double[][] stiffness,
      double[][] mass,
      List<double[]> weights,
      Map<Vector3D, Basis.Port> ports)
      implements Deformation {

    @Override
    public int size() {
      return stiffness.length;
    }

    @Override
    public double[] weight(Vector3D gravity) {
      double[] weight = new double[size()];
      for (int axis = 0; axis < weights.size(); axis++) {
        Dense.add(weight, gravity.toArray()[axis], weights.get(axis));
      }
      return weight;
    }

    @Override
    public double[] row(Axis.Mounted mount, Vector3D direction) {
      return Basis.nearest(ports, mount.at())
          .row(mount.at().add(position, Vector3D.PLUS_I), direction);
    }

    @Override
    public double[] rotationRow(Axis.Mounted mount, Vector3D about) {
      return Basis.nearest(ports, mount.at()).rotationRow(about);
    }
  }
}
