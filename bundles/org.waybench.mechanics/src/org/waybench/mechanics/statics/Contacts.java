package org.waybench.mechanics.statics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.waybench.engine.support.Contact;
import org.waybench.mechanics.BearingDamping;
import org.waybench.mechanics.algebra.Dense;

/**
 * The structure on all its contacts, at the position that was last set. It is working memory for
 * one thread: the arrays that it returns change with the next position.
 */
final class Contacts {
  private final MountContacts[] mounts;
  private final double[][] ownStiffness;
  private final double[] position;
  private final double[] force;
  private final double[][] stiffness;
  private final boolean tilts;
  private double speed;
  private double forceSum;
  private double leastForce;
  private boolean hasForce;
  private boolean hasStiffness;

  /** The stiffness is the structure's own. */
  Contacts(List<MountRows> rows, double[][] ownStiffness) {
    this.ownStiffness = ownStiffness;
    mounts = rows.stream().map(MountContacts::new).toArray(MountContacts[]::new);
    tilts = Arrays.stream(mounts).anyMatch(MountContacts::tilts);
    position = new double[ownStiffness.length];
    force = new double[size()];
    stiffness = new double[size()][size()];
  }

  /** The number of coordinates. */
  int size() {
    return position.length;
  }

  List<MountContacts> mounts() {
    return Arrays.asList(mounts);
  }

  double speed() {
    return speed;
  }

  /** Sets the speed, with the contacts that each mount has at it. */
  void use(double newSpeed, List<List<Contact>> declared) {
    speed = newSpeed;
    for (int i = 0; i < mounts.length; i++) {
      hasForce &= !mounts[i].use(newSpeed, declared.get(i));
    }
  }

  void moveTo(double[] target) {
    if (hasForce && Arrays.equals(position, target)) {
      return;
    }
    System.arraycopy(target, 0, position, 0, size());
    for (int i = 0; i < size(); i++) {
      force[i] = -Dense.dot(ownStiffness[i], position);
    }
    forceSum = 0;
    for (MountContacts mount : mounts) {
      forceSum += mount.moveTo(position, force);
    }
    hasForce = true;
    hasStiffness = false;
  }

  /** The generalised force of the contacts and of the structure's own stiffness. */
  double[] force() {
    return force;
  }

  /** The sum of all contact forces, in N. */
  double forceSum() {
    return forceSum;
  }

  /** The tangent stiffness of the contacts and the structure. */
  double[][] stiffness() {
    if (!hasStiffness) {
      for (int i = 0; i < size(); i++) {
        System.arraycopy(ownStiffness[i], 0, stiffness[i], 0, size());
      }
      leastForce = Double.POSITIVE_INFINITY;
      for (MountContacts mount : mounts) {
        leastForce = Math.min(leastForce, mount.addStiffness(stiffness));
      }
      hasStiffness = true;
    }
    return stiffness;
  }

  /** The slopes that the stiffness leaves out. Only tilting films have any. */
  Optional<double[][]> rest() {
    if (!tilts) {
      return Optional.empty();
    }
    stiffness();
    double[][] rest = new double[size()][size()];
    for (MountContacts mount : mounts) {
      mount.addRest(rest);
    }
    return Optional.of(rest);
  }

  BearingDamping damping() {
    BearingDamping sum = new BearingDamping(new double[size()][size()], new double[size()][size()]);
    for (MountContacts mount : mounts) {
      mount.addDamping(sum.viscous());
      mount.addLoss(sum.lossy());
    }
    return sum;
  }

  /** The least force of a contact that adds to the stiffness, in N. */
  double leastForce() {
    stiffness();
    return leastForce;
  }

  /** The generalised force of all friction and drag, and of the drive force that overcomes them. */
  double[] frictionLoad() {
    double[] load = new double[size()];
    for (int i = 0; speed != 0 && i < mounts.length; i++) {
      mounts[i].addFriction(speed, load);
    }
    return load;
  }

  /**
   * How the friction load changes along a direction, about a position. Each bearing is probed in
   * its own motions, because a step of a soft structure hardly moves it on its guideway. Afterwards
   * the contacts are at no position.
   */
  UnaryOperator<double[]> frictionSlope(double[] about) {
    hasForce = false;
    List<double[][]> slopes =
        Arrays.stream(mounts).map(mount -> mount.frictionSlopes(about)).toList();
    return direction -> {
      double[] change = new double[size()];
      for (int i = 0; i < mounts.length; i++) {
        mounts[i].addFrictionChange(speed, slopes.get(i), direction, change);
      }
      return change;
    };
  }
}
