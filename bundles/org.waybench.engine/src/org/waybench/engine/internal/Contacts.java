package org.waybench.engine.internal;

import java.util.ArrayList;
import org.waybench.engine.support.Contact;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.waybench.engine.support.Support;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** All contacts of a carriage at one speed, in the carriage's frame. */
record Contacts(Frame frame, List<Point> points, double speed) {
  /**
   * A contact in its place.
   *
   * @param normal the fixed direction of a flat contact; zero for a round one
   * @param alongY turns the coordinates into the displacement along y here; likewise alongZ
   */
  record Point(int mount, Contact.Law law, Vector3D at, Vector3D normal, double radius, Vector3D error, double[] alongY, double[] alongZ, double[] row) {
    Touch touch(double[] position) {
      double y = Frame.dot(alongY, position) - error.getY();
      double z = Frame.dot(alongZ, position) - error.getZ();
      if (!isRound()) {
        double approach = -(y * normal.getY() + z * normal.getZ());
        return new Touch(this, approach, law.force(approach), normal, row);
      }
      double approach = Math.sqrt(y * y + z * z);
      Vector3D inwards = approach > 0 ? new Vector3D(0, -y / approach, -z / approach) : Vector3D.PLUS_K;
      return new Touch(this, approach, law.force(approach), inwards, along(inwards.getY(), inwards.getZ()));
    }

    boolean isRound() {
      return normal == Vector3D.ZERO;
    }

    double[] along(double y, double z) {
      return Frame.add(Frame.add(new double[Frame.SIZE], y, alongY), z, alongZ);
    }
  }

  /**
   * A contact at some position of the carriage.
   *
   * @param normal the direction in which it pushes the carriage
   * @param row the generalised force of a unit force along that normal
   */
  record Touch(Point point, double approach, double force, Vector3D normal, double[] row) {
    double stiffness() {
      return point.law().stiffness(approach);
    }

    double friction() {
      return point.law().friction(approach, force);
    }

    /** Where the friction acts: for a round contact, where a sleeve rests on its shaft. */
    Vector3D rubbingPoint() {
      return point.at().add(point.radius(), normal);
    }
  }

  static Contacts of(Axis axis, Frame frame, double speed) {
    Map<Support, List<Contact>> shared = new IdentityHashMap<>();
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < axis.mounts().size(); i++) {
      Axis.Mounted mount = axis.mounts().get(i);
      for (Contact contact : shared.computeIfAbsent(mount.support(), support -> support.contacts(speed))) {
        points.add(
            switch (contact) {
              case Contact.Flat flat ->
                  point(frame, i, mount, flat.law(), mount.outward(flat.x(), flat.y(), flat.z()), mount.outward(0, flat.normalY(), flat.normalZ()), 0);
              case Contact.Round round ->
                  point(frame, i, mount, round.law(), new Vector3D(round.x(), 0, 0), Vector3D.ZERO, round.radius());
            });
      }
    }
    return new Contacts(frame, points, speed);
  }

  List<Touch> touches(double[] position) {
    List<Touch> touches = new ArrayList<>(points.size());
    points.forEach(point -> touches.add(point.touch(position)));
    return touches;
  }

  /** The tangent stiffness. A loaded round contact also resists sideways, like a ball in a bowl. */
  static double[][] stiffness(List<Touch> touches) {
    double[][] matrix = new double[Frame.SIZE][Frame.SIZE];
    for (Touch touch : touches) {
      double slope = touch.stiffness();
      if (slope > 0) {
        Frame.addSquare(matrix, slope, touch.row());
      }
      if (touch.point().isRound()) {
        double sideways = touch.approach() > 0 ? touch.force() / touch.approach() : slope;
        Frame.addSquare(matrix, sideways, touch.point().along(-touch.normal().getZ(), touch.normal().getY()));
      }
    }
    return matrix;
  }

  /** The generalised force of a unit of friction at a point. */
  double[] friction(Vector3D at) {
    return frame.force(at, new Vector3D(-Math.signum(speed), 0, 0));
  }

  private static Point point(Frame frame, int index, Axis.Mounted mount, Contact.Law law, Vector3D offset, Vector3D normal, double radius) {
    Vector3D at = mount.at().add(offset);
    return new Point(index, law, at, normal, radius, mount.error(), frame.force(at, Vector3D.PLUS_J), frame.force(at, Vector3D.PLUS_K), frame.force(at, normal));
  }
}
