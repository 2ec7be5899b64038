package org.waybench.mechanics.statics;

import static org.waybench.mechanics.Structure.PITCH;
import static org.waybench.mechanics.Structure.ROLL;
import static org.waybench.mechanics.Structure.Y;
import static org.waybench.mechanics.Structure.YAW;
import static org.waybench.mechanics.Structure.Z;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.engine.support.Contact;

/**
 * Flat contacts in a line along the travel with one normal, such as a row of balls. Their approach
 * is linear in x, so the sums of F, F x, k, k x and k x² give all that the solver needs. A round
 * contact is a track of one, whose normal follows the displacement.
 *
 * <p>All is in the bearing's frame, and a motion is its y, z, roll, pitch and yaw.
 */
final class Track {
  /** What a track adds to the lower triangle of its bearing's matrix. */
  interface Term {
    void add(Track track, ContactStates states, double[][] matrix);
  }

  private final int first;
  private final double[] xs;
  private final Contact.Law[] laws;
  private final boolean round;
  private final double radius;

  /** The normal of a round contact that lies exactly on its axis. */
  private final Vector3D up;

  private double normalY;
  private double normalZ;

  /** Where the friction acts: for a round contact, where a sleeve rests on its shaft. */
  private double y;

  private double z;

  /** The roll moment of a unit force. */
  private double arm;

  private Track(List<Contact> contacts, int first, int end, Vector3D up) {
    this.first = first;
    this.up = up;
    xs = new double[end - first];
    laws = new Contact.Law[xs.length];
    for (int i = 0; i < xs.length; i++) {
      Contact contact = contacts.get(first + i);
      laws[i] = contact.law();
      xs[i] =
          switch (contact) {
            case Contact.Flat flat -> flat.x();
            case Contact.Round ring -> ring.x();
          };
    }
    round = contacts.get(first) instanceof Contact.Round;
    radius = contacts.get(first) instanceof Contact.Round ring ? ring.radius() : 0;
    if (contacts.get(first) instanceof Contact.Flat flat) {
      normalY = flat.normalY();
      normalZ = flat.normalZ();
      y = flat.y();
      z = flat.z();
      arm = y * normalZ - z * normalY;
    }
  }

  /** Joins the contacts that follow each other in one line. */
  static Track[] of(List<Contact> contacts, Vector3D up) {
    List<Track> tracks = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= contacts.size(); end++) {
      if (end == contacts.size() || !inLine(contacts.get(first), contacts.get(end))) {
        tracks.add(new Track(contacts, first, end, up));
        first = end;
      }
    }
    return tracks.toArray(Track[]::new);
  }

  /**
   * Sets the states of the contacts, and adds their forces and moments to the reaction.
   *
   * @return the sum of the contact forces
   */
  double moveTo(double[] motion, ContactStates states, double[] reaction) {
    double shift;
    double tilt;
    if (round) {
      shift = -turnNormal(motion);
      tilt = 0;
    } else {
      shift = shift(motion);
      tilt = tilt(motion);
    }
    double sum = 0;
    double moment = 0;
    for (int i = 0; i < xs.length; i++) {
      double approach = -(shift + tilt * xs[i]);
      double force = laws[i].force(approach);
      states.approach[first + i] = approach;
      states.force[first + i] = force;
      sum += force;
      moment += force * xs[i];
    }
    reaction[Y] += sum * normalY;
    reaction[Z] += sum * normalZ;
    reaction[ROLL] += sum * arm;
    reaction[PITCH] -= moment * normalZ;
    reaction[YAW] += moment * normalY;
    return sum;
  }

  /**
   * Adds the tangent stiffness to the lower triangle of the matrix.
   *
   * @return the least force of a contact that has stiffness
   */
  double addStiffness(ContactStates states, double[][] matrix) {
    double sum = 0;
    double byX = 0;
    double bySquare = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < xs.length; i++) {
      double slope = laws[i].stiffness(states.approach[first + i]);
      if (slope > 0) {
        sum += slope;
        byX += slope * xs[i];
        bySquare += slope * xs[i] * xs[i];
        if (states.force[first + i] < least) {
          least = states.force[first + i];
        }
      }
    }
    addSprings(matrix, normalY, normalZ, sum, byX, bySquare);
    if (round) {
      double sideways = sideways(states, sum);
      addSprings(matrix, -normalZ, normalY, sideways, sideways * xs[0], sideways * xs[0] * xs[0]);
    }
    return least;
  }

  /** Adds the contacts' viscous damping to the lower triangle of the matrix. */
  void addDamping(ContactStates states, double[][] matrix) {
    for (int i = 0; i < xs.length; i++) {
      double approach = states.approach[first + i];
      double across = round ? laws[i].dampingAcross(approach) : 0;
      addContact(matrix, xs[i], laws[i].damping(approach), across);
    }
  }

  /** The same for each contact's stiffness times its loss factor. */
  void addLoss(ContactStates states, double[][] matrix) {
    for (int i = 0; i < xs.length; i++) {
      double approach = states.approach[first + i];
      double slope = laws[i].stiffness(approach);
      double across = round ? sideways(states, slope) : 0;
      addContact(matrix, xs[i], laws[i].lossFactor() * slope, laws[i].lossFactor() * across);
    }
  }

  private void addContact(double[][] matrix, double x, double along, double across) {
    addSprings(matrix, normalY, normalZ, along, along * x, along * x * x);
    addSprings(matrix, -normalZ, normalY, across, across * x, across * x * x);
  }

  /** A sideways motion turns a round contact's force, which gives the stiffness F / δ. */
  private double sideways(ContactStates states, double slope) {
    double approach = states.approach[first];
    return approach > 0 ? states.force[first] / approach : slope;
  }

  /** Adds the sum of the contacts' friction f, and then the sums of f y and of f z. */
  void addFriction(double[] friction, double[] sums) {
    double sum = 0;
    for (int i = 0; i < xs.length; i++) {
      sum += friction[first + i];
    }
    sums[0] += sum;
    sums[1] += sum * y;
    sums[2] += sum * z;
  }

  /** Sets how far each contact opens under a small further motion. */
  void open(double[] motion, double[] openings) {
    for (int i = 0; i < xs.length; i++) {
      openings[first + i] = shift(motion) + tilt(motion) * xs[i];
    }
  }

  /** Whether the contacts always push against this direction. */
  boolean opposes(Vector3D direction) {
    return !round && normalY * direction.getY() + normalZ * direction.getZ() < 0;
  }

  private double shift(double[] motion) {
    return normalY * motion[Y] + normalZ * motion[Z] + arm * motion[ROLL];
  }

  private double tilt(double[] motion) {
    return normalY * motion[YAW] - normalZ * motion[PITCH];
  }

  /** Points a round contact's normal at its axis, and returns the distance from that axis. */
  private double turnNormal(double[] motion) {
    double offY = motion[Y] + xs[0] * motion[YAW];
    double offZ = motion[Z] - xs[0] * motion[PITCH];
    double distance = Math.sqrt(offY * offY + offZ * offZ);
    normalY = distance > 0 ? -offY / distance : up.getY();
    normalZ = distance > 0 ? -offZ / distance : up.getZ();
    y = radius * normalY;
    z = radius * normalZ;
    return distance;
  }

  /** Adds Σ k r rᵀ for the rows r = (ny, nz, arm, −nz x, ny x), from Σ k, Σ k x and Σ k x². */
  private void addSprings(
      double[][] matrix, double ny, double nz, double sum, double byX, double bySquare) {
    matrix[Y][Y] += sum * ny * ny;
    matrix[Z][Y] += sum * nz * ny;
    matrix[Z][Z] += sum * nz * nz;
    matrix[ROLL][Y] += sum * arm * ny;
    matrix[ROLL][Z] += sum * arm * nz;
    matrix[ROLL][ROLL] += sum * arm * arm;
    matrix[PITCH][Y] -= byX * nz * ny;
    matrix[PITCH][Z] -= byX * nz * nz;
    matrix[PITCH][ROLL] -= byX * nz * arm;
    matrix[PITCH][PITCH] += bySquare * nz * nz;
    matrix[YAW][Y] += byX * ny * ny;
    matrix[YAW][Z] += byX * ny * nz;
    matrix[YAW][ROLL] += byX * ny * arm;
    matrix[YAW][PITCH] -= bySquare * ny * nz;
    matrix[YAW][YAW] += bySquare * ny * ny;
  }

  private static boolean inLine(Contact one, Contact other) {
    return one instanceof Contact.Flat a
        && other instanceof Contact.Flat b
        && a.y() == b.y()
        && a.z() == b.z()
        && a.normalY() == b.normalY()
        && a.normalZ() == b.normalZ();
  }
}
