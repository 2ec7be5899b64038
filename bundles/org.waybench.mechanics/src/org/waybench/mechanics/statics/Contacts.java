package org.waybench.mechanics.statics;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.Frame;

/**
 * All contacts of a carriage at one speed, in the carriage's frame and in the order of the mounts.
 *
 * @param declared each mount's contacts as its support gives them
 */
record Contacts(
    Axis axis, Frame frame, List<List<Contact>> declared, List<Point> points, double speed) {
  /**
   * A contact in its place.
   *
   * @param normal the fixed direction of a flat contact; zero for a round one
   * @param alongY turns the coordinates into the displacement along y here; likewise alongZ
   */
  record Point(
      int mount,
      Contact.Law law,
      Vector3D at,
      Vector3D normal,
      double radius,
      Vector3D error,
      double[] alongY,
      double[] alongZ,
      double[] row) {
    Touch touch(double[] position) {
      double y = Frame.dot(alongY, position) - error.getY();
      double z = Frame.dot(alongZ, position) - error.getZ();
      if (!isRound()) {
        double approach = -(y * normal.getY() + z * normal.getZ());
        return new Touch(this, approach, law.force(approach), normal, row);
      }
      double approach = Math.sqrt(y * y + z * z);
      Vector3D inwards =
          approach > 0 ? new Vector3D(0, -y / approach, -z / approach) : Vector3D.PLUS_K;
      return new Touch(
          this, approach, law.force(approach), inwards, along(inwards.getY(), inwards.getZ()));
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

    Loading.State state() {
      return new Loading.State(approach, force);
    }

    /** Where the friction acts: for a round contact, where a sleeve rests on its shaft. */
    Vector3D rubbingPoint() {
      return point.at().add(point.radius(), normal);
    }
  }

  static Contacts of(Axis axis, Frame frame, double speed) {
    Map<Support, List<Contact>> shared = new IdentityHashMap<>();
    List<Point> points = new ArrayList<>();
    List<List<Contact>> declared = new ArrayList<>();
    for (int i = 0; i < axis.mounts().size(); i++) {
      Axis.Mounted mount = axis.mounts().get(i);
      declared.add(shared.computeIfAbsent(mount.support(), support -> support.contacts(speed)));
      for (Contact contact : declared.getLast()) {
        points.add(
            switch (contact) {
              case Contact.Flat flat ->
                  point(
                      frame,
                      i,
                      mount,
                      flat.law(),
                      mount.outward(flat.x(), flat.y(), flat.z()),
                      mount.outward(0, flat.normalY(), flat.normalZ()),
                      0);
              case Contact.Round round ->
                  point(
                      frame,
                      i,
                      mount,
                      round.law(),
                      new Vector3D(round.x(), 0, 0),
                      Vector3D.ZERO,
                      round.radius());
            });
      }
    }
    return new Contacts(axis, frame, declared, points, speed);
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
        Frame.addSquare(
            matrix, sideways, touch.point().along(-touch.normal().getZ(), touch.normal().getY()));
      }
    }
    return matrix;
  }

  /** The touches of each mount. */
  List<List<Touch>> byMount(List<Touch> touches) {
    List<List<Touch>> groups = new ArrayList<>();
    int start = 0;
    for (List<Contact> own : declared) {
      groups.add(touches.subList(start, start + own.size()));
      start += own.size();
    }
    return groups;
  }

  /** The size of the friction at each of a mount's touches. */
  double[] friction(int mount, List<Touch> own) {
    return axis.mounts()
        .get(mount)
        .support()
        .friction(declared.get(mount), own.stream().map(Touch::state).toList());
  }

  /** The generalised force of all friction and drag, and of the drive force that overcomes them. */
  double[] frictionLoad(List<Touch> touches) {
    double[] load = new double[Frame.SIZE];
    Vector3D against = new Vector3D(-Math.signum(speed), 0, 0);
    List<List<Touch>> groups = byMount(touches);
    for (int mount = 0; speed != 0 && mount < groups.size(); mount++) {
      double[] friction = friction(mount, groups.get(mount));
      for (int i = 0; i < friction.length; i++) {
        Frame.add(load, friction[i], frame.force(groups.get(mount).get(i).rubbingPoint(), against));
      }
      Axis.Mounted mounted = axis.mounts().get(mount);
      Frame.add(load, mounted.support().drag(speed), frame.force(mounted.at(), against));
    }
    return load;
  }

  private static Point point(
      Frame frame,
      int index,
      Axis.Mounted mount,
      Contact.Law law,
      Vector3D offset,
      Vector3D normal,
      double radius) {
    Vector3D at = mount.at().add(offset);
    return new Point(
        index,
        law,
        at,
        normal,
        radius,
        mount.error(),
        frame.force(at, Vector3D.PLUS_J),
        frame.force(at, Vector3D.PLUS_K),
        frame.force(at, normal));
  }
}
