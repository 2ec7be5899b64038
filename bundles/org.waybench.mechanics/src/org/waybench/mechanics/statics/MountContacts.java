package org.waybench.mechanics.statics;

import static org.waybench.mechanics.Structure.PITCH;
import static org.waybench.mechanics.Structure.RIGID_MOTIONS;
import static org.waybench.mechanics.Structure.ROLL;
import static org.waybench.mechanics.Structure.Y;
import static org.waybench.mechanics.Structure.YAW;
import static org.waybench.mechanics.Structure.Z;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.algebra.Dense;

/**
 * The contacts of one mount at the position that was last set. They are summed in the bearing's own
 * five motions, so the cost of a contact does not grow with the size of the structure.
 */
final class MountContacts {
  /** The lever arm of a contact within its bearing, in m. It only scales a probe. */
  private static final double TYPICAL_ARM = 0.05;

  private final MountRows rows;
  private final double[] motion = new double[RIGID_MOTIONS];
  private final double[] reaction = new double[RIGID_MOTIONS];
  private final double[][] stiffness = new double[RIGID_MOTIONS][RIGID_MOTIONS];
  private final double[] frictionSums = new double[3];
  private final double[] scratch;
  private final Optional<CrossSlide> slide;
  private final Optional<MountFilm> film;
  private List<Contact> declared = List.of();
  private Track[] tracks = {};
  private ContactStates states = new ContactStates(0);

  MountContacts(MountRows rows) {
    this.rows = rows;
    slide = CrossSlide.of(rows.mount());
    film = rows.mount().support().tilting().map(MountFilm::new);
    scratch = new double[rows.along().length];
  }

  Axis.Mounted mount() {
    return rows.mount();
  }

  /**
   * Takes the contacts that the support gives at a speed, and says whether its forces may change.
   */
  boolean use(double speed, List<Contact> contacts) {
    boolean newFilm = film.isPresent() && film.get().use(speed);
    if (contacts == declared) {
      return newFilm;
    }
    declared = contacts;
    tracks = Track.of(contacts, rows.up());
    if (states.size() != contacts.size()) {
      states = new ContactStates(contacts.size());
    }
    return true;
  }

  /**
   * Moves to a position, and adds the contacts' generalised force there.
   *
   * @return the sum of the contact forces
   */
  double moveTo(double[] position, double[] force) {
    setMotion(position);
    double sum = settle();
    for (int i = 0; i < RIGID_MOTIONS; i++) {
      Dense.add(force, reaction[i], rows.across()[i]);
    }
    return sum;
  }

  private void setMotion(double[] position) {
    for (int i = 0; i < RIGID_MOTIONS; i++) {
      motion[i] = Dense.dot(rows.across()[i], position);
    }
    motion[Y] -= rows.error().getY();
    motion[Z] -= rows.error().getZ();
    motion[PITCH] -= rows.tilt().getY();
    motion[YAW] -= rows.tilt().getZ();
  }

  /** As {@link #press}, after a floating bearing has found its place on its slide. */
  private double settle() {
    return slide.isPresent() ? slide.get().settle(motion, reaction, this::press) : press();
  }

  /** Sets the reaction to the bearing's motion, and returns the sum of the contact forces. */
  private double press() {
    Arrays.fill(reaction, 0);
    double sum = 0;
    for (Track track : tracks) {
      sum += track.moveTo(motion, states, reaction);
    }
    if (film.isPresent()) {
      film.get().moveTo(motion, reaction);
    }
    return sum;
  }

  /**
   * Adds Bᵀ k B, with the bearing's tangent stiffness k and its rows B.
   *
   * @return the least force of a contact that has stiffness
   */
  double addStiffness(double[][] matrix) {
    for (double[] row : stiffness) {
      Arrays.fill(row, 0);
    }
    double least = Double.POSITIVE_INFINITY;
    for (Track track : tracks) {
      least = Math.min(least, track.addStiffness(states, stiffness));
    }
    film.ifPresent(each -> each.addStiffness(stiffness));
    slide.ifPresent(each -> each.release(stiffness));
    addOwn(stiffness, matrix);
    return least;
  }

  boolean tilts() {
    return film.isPresent();
  }

  /** Adds the slopes of a tilting film that the last {@link #addStiffness} left out. */
  void addRest(double[][] matrix) {
    film.ifPresent(each -> addWhole(each.rest(), matrix));
  }

  /** Adds Bᵀ c B, with the bearing's viscous damping c. */
  void addDamping(double[][] matrix) {
    double[][] own = new double[RIGID_MOTIONS][RIGID_MOTIONS];
    film.ifPresent(each -> each.addDamping(own));
    addDamping(Track::addDamping, own, matrix);
  }

  /** The same for its stiffness times its loss factor. */
  void addLoss(double[][] matrix) {
    addDamping(Track::addLoss, new double[RIGID_MOTIONS][RIGID_MOTIONS], matrix);
  }

  private void addDamping(Track.Term term, double[][] own, double[][] matrix) {
    for (Track track : tracks) {
      term.add(track, states, own);
    }
    if (slide.isPresent()) {
      double[][] held = new double[RIGID_MOTIONS][RIGID_MOTIONS];
      for (Track track : tracks) {
        track.addStiffness(states, held);
      }
      slide.get().releaseDamping(own, held);
    }
    addOwn(own, matrix);
  }

  /** Adds Bᵀ k B. Only the lower triangle of k is given, and this fills the upper one. */
  private void addOwn(double[][] own, double[][] matrix) {
    for (int i = 0; i < RIGID_MOTIONS; i++) {
      for (int j = i + 1; j < RIGID_MOTIONS; j++) {
        own[i][j] = own[j][i];
      }
    }
    addWhole(own, matrix);
  }

  private void addWhole(double[][] own, double[][] matrix) {
    double[][] across = rows.across();
    for (int i = 0; i < RIGID_MOTIONS; i++) {
      double[] k = own[i];
      for (int j = 0; j < scratch.length; j++) {
        scratch[j] =
            k[Y] * across[Y][j]
                + k[Z] * across[Z][j]
                + k[ROLL] * across[ROLL][j]
                + k[PITCH] * across[PITCH][j]
                + k[YAW] * across[YAW][j];
      }
      for (int j = 0; j < scratch.length; j++) {
        if (across[i][j] != 0) {
          Dense.add(matrix[j], across[i][j], scratch);
        }
      }
    }
  }

  /** The bearing's own stiffness k, as the last {@link #addStiffness} found it. */
  double[][] ownStiffness() {
    return Dense.copy(stiffness);
  }

  /** Adds the generalised force of friction and drag, at a speed that is not zero. */
  void addFriction(double speed, double[] load) {
    sumFriction(mount().support().drag(speed));
    addFrictionLoad(speed, frictionSums, load);
  }

  /**
   * The derivatives of the friction's force and two moments by the bearing's five motions. Central
   * differences favour neither side where a contact just touches.
   */
  double[][] frictionSlopes(double[] position) {
    setMotion(position);
    double[] middle = motion.clone();
    double[][] slopes = new double[frictionSums.length][RIGID_MOTIONS];
    for (int i = 0; i < RIGID_MOTIONS; i++) {
      double step = i < ROLL ? FrictionFeedback.PROBE : FrictionFeedback.PROBE / TYPICAL_ARM;
      for (int side = -1; side <= 1; side += 2) {
        System.arraycopy(middle, 0, motion, 0, RIGID_MOTIONS);
        motion[i] += side * step;
        settle();
        sumFriction(0);
        for (int sum = 0; sum < slopes.length; sum++) {
          slopes[sum][i] += side * frictionSums[sum] / (2 * step);
        }
      }
    }
    return slopes;
  }

  /** Adds the change of the friction load that the slopes give along a direction. */
  void addFrictionChange(double speed, double[][] slopes, double[] direction, double[] change) {
    addFrictionLoad(speed, Dense.times(slopes, Dense.times(rows.across(), direction)), change);
  }

  private void sumFriction(double drag) {
    double[] friction = mount().support().friction(declared, states);
    Arrays.fill(frictionSums, 0);
    frictionSums[0] = drag;
    for (Track track : tracks) {
      track.addFriction(friction, frictionSums);
    }
  }

  private void addFrictionLoad(double speed, double[] sums, double[] load) {
    double sign = Math.signum(speed);
    Dense.add(load, -sign * sums[0], rows.along());
    Dense.add(load, sign * sums[1], rows.across()[YAW]);
    Dense.add(load, -sign * sums[2], rows.across()[PITCH]);
  }

  /** The loading here. In motion, its friction is that of the last {@link #addFriction}. */
  Loading loading(Loadings loadings) {
    return loadings.of(
        new Vector3D(0, reaction[Y], reaction[Z]),
        new Vector3D(reaction[ROLL], reaction[PITCH], reaction[YAW]),
        loadings.speed() == 0 ? 0 : frictionSums[0],
        states.snapshot());
  }

  double force(int contact) {
    return states.force[contact];
  }

  /** How far each contact opens under a small further change of the coordinates. */
  double[] openings(double[] change) {
    double[] own = Dense.times(rows.across(), change);
    slide.ifPresent(each -> each.removeFrom(own));
    double[] openings = new double[states.size()];
    for (Track track : tracks) {
      track.open(own, openings);
    }
    return openings;
  }

  /** Whether the bearing can only push against gravity, and carries nothing. */
  boolean hasLifted(Vector3D gravity) {
    for (double force : states.force) {
      if (force != 0) {
        return false;
      }
    }
    Vector3D down = mount().inward(gravity);
    return Arrays.stream(tracks).allMatch(track -> track.opposes(down));
  }

  /** The narrowest gap at a contact, in m. */
  double gap() {
    return -Arrays.stream(states.approach).max().orElse(0);
  }
}
