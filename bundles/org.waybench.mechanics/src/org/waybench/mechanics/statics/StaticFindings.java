package org.waybench.mechanics.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Numbers;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Dense;

/** Says in a designer's words why a carriage has no equilibrium, or which way it is loose. */
final class StaticFindings {
  private static final double WORTH_NAMING = 0.25;

  /** A contact that moves less than this share of the motion only follows it elastically. */
  private static final double SLIGHT = 0.02;

  private static final List<String> NAMES =
      List.of(
          "sideways motion (y)", "lift (z)", "roll (about x)", "pitch (about y)", "yaw (about z)");

  private StaticFindings() {}

  /** The coordinates that take a real part in any of the unit motions. */
  private static String names(List<double[]> motions) {
    return IntStream.range(0, Structure.RIGID_MOTIONS)
        .filter(
            i ->
                Math.sqrt(motions.stream().mapToDouble(motion -> motion[i] * motion[i]).sum())
                    > WORTH_NAMING)
        .mapToObj(NAMES::get)
        .collect(Collectors.joining(" and "));
  }

  /** The finding for a motion that no bearing resists either way, although a load drives it. */
  static Finding unrestrained(double length, double[] direction, double[] load) {
    double[] motion = unit(direction);
    return Finding.error(
        "free-motion",
        "",
        "Nothing resists %s, and a load of %s drives it. Add a bearing that does, or move the load."
            .formatted(names(List.of(motion)), excess(length, motion, load)));
  }

  static Finding jams(double gain) {
    return Finding.error("jams", "driveY", "The carriage jams: " + feedback(gain));
  }

  static Finding nearJamming(double gain) {
    return Finding.warning(
        "near-jamming", "driveY", "The carriage is close to jamming: " + feedback(gain));
  }

  static Finding unsettled() {
    return Finding.error(
        "no-equilibrium",
        "",
        "No steady position was found: the carriage is close to jamming, or rattles in its play.");
  }

  static Finding loose(List<double[]> freeMotions) {
    String message =
        "The carriage has no stiffness in %s: nothing holds it there, or it floats in its play. Add a bearing or preload.";
    return Finding.warning("loose", "", message.formatted(names(freeMotions)));
  }

  static Finding largeDeflection(double distance) {
    String message =
        "Table and bed bend so much that the tool point moves by %s. The model holds for small deflections only, and does not check their strength. Stiffen or support them.";
    return Finding.warning("large-deflection", "", message.formatted(Kind.LENGTH.text(distance)));
  }

  static Finding lifted(double gap) {
    String message =
        "The bearing has lifted by %s and carries nothing, so the table can rock. Add keepers, or bring the load between the bearings.";
    return Finding.warning("bearing-lifted", "", message.formatted(Kind.FILM.text(gap)));
  }

  /** The finding for a carriage that leaves its guideways, with the contacts where it does. */
  static Finding escapes(StaticSolver.Escape escape, Contacts contacts, double length) {
    double[] motion = unit(escape.direction());
    List<String> opening = new ArrayList<>();
    boolean yields = false;
    boolean opens = false;
    for (MountContacts own : contacts.mounts()) {
      double[] openings = own.openings(motion);
      if (Arrays.stream(openings).allMatch(each -> each > SLIGHT)) {
        opening.add(own.mount().name());
      }
      opens |= Arrays.stream(openings).anyMatch(each -> each > SLIGHT);
      yields |=
          IntStream.range(0, openings.length)
              .anyMatch(i -> own.force(i) > 0 && openings[i] < -SLIGHT);
    }
    if (yields) {
      return Finding.error(
          "overload",
          "",
          "The bearings yield in %s: the load is %s more than they carry."
              .formatted(names(List.of(motion)), excess(length, motion, escape.excess())));
    }
    if (!opens) {
      return unrestrained(length, motion, escape.excess());
    }
    boolean tips = turns(motion) && opening.size() < contacts.mounts().size();
    return Finding.error(
        tips ? "tips" : "lifts-off",
        "",
        "The carriage %s, by %s%s: %s is left that nothing holds. Add keepers or weight, or bring the load between the bearings."
            .formatted(
                tips ? "tips" : "lifts off",
                names(List.of(motion)),
                opening.isEmpty() ? "" : ", and leaves " + String.join(", ", opening),
                excess(length, motion, escape.excess())));
  }

  /** What a gain of the friction on itself means, and the remedy. */
  private static String feedback(double gain) {
    return "each newton of drive force adds %s N of friction. Bring the drive nearer to the centre of friction, space the bearings further apart along the travel, or lower the friction."
        .formatted(Numbers.format(gain, 3));
  }

  /** The load's moment about the axis of the motion or, if it does not turn, its force along it. */
  private static String excess(double length, double[] motion, double[] load) {
    double work = Dense.dot(load, motion);
    return turns(motion)
        ? Kind.MOMENT.text(work * length / turning(motion))
        : Kind.FORCE.text(work / Math.hypot(motion[0], motion[1]));
  }

  private static boolean turns(double[] motion) {
    return turning(motion) > WORTH_NAMING;
  }

  private static double turning(double[] motion) {
    return Dense.norm(Arrays.copyOfRange(motion, Structure.ROLL, Structure.RIGID_MOTIONS));
  }

  private static double[] unit(double[] vector) {
    return Dense.scaled(1 / Dense.norm(vector), vector);
  }
}
