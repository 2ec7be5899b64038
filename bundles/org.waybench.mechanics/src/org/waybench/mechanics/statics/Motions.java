package org.waybench.mechanics.statics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Numbers;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.Frame;

/** Says in a designer's words why a carriage has no equilibrium, or which way it is loose. */
final class Motions {
  private static final double WORTH_NAMING = 0.25;

  /** A contact that moves less than this share of the motion only follows it elastically. */
  private static final double SLIGHT = 0.02;

  private static final List<String> NAMES =
      List.of(
          "sideways motion (y)", "lift (z)", "roll (about x)", "pitch (about y)", "yaw (about z)");

  private Motions() {}

  /** The coordinates that take a real part in any of the unit motions. */
  static String names(List<double[]> motions) {
    return IntStream.range(0, Frame.SIZE)
        .filter(
            i ->
                Math.sqrt(motions.stream().mapToDouble(motion -> motion[i] * motion[i]).sum())
                    > WORTH_NAMING)
        .mapToObj(NAMES::get)
        .collect(Collectors.joining(" and "));
  }

  /** The finding for a motion that no bearing resists either way, although a load drives it. */
  static Finding unrestrained(Frame frame, double[] direction, double[] load) {
    double[] motion = unit(direction);
    return Finding.error(
        "free-motion",
        "",
        "Nothing resists %s, and a load of %s drives it. Add a bearing that does, or move the load."
            .formatted(names(List.of(motion)), excess(frame, motion, load)));
  }

  /** The finding for an equilibrium that does not hold. */
  static Finding failure(Axis axis, FrictionIteration equilibrium) {
    StaticSolver.Result balance = equilibrium.balance();
    if (equilibrium.jams()) {
      return Finding.error("jams", "driveY", "The carriage jams: " + feedback(equilibrium.gain()));
    }
    if (balance.status() == StaticSolver.Status.UNSETTLED) {
      return Finding.error(
          "no-equilibrium",
          "",
          "No steady position was found: the carriage is close to jamming, or rattles in its play.");
    }
    Frame frame = equilibrium.contacts().frame();
    double[] motion = unit(balance.direction());
    List<Contacts.Touch> touches = balance.trial().touches();
    List<String> opening =
        equilibrium.contacts().byMount(touches).stream()
            .filter(own -> own.stream().allMatch(touch -> Frame.dot(touch.row(), motion) > SLIGHT))
            .map(own -> axis.mounts().get(own.getFirst().point().mount()).name())
            .toList();
    if (touches.stream()
        .anyMatch(touch -> touch.force() > 0 && Frame.dot(touch.row(), motion) < -SLIGHT)) {
      return Finding.error(
          "overload",
          "",
          "The bearings yield in %s: the load is %s more than they carry."
              .formatted(
                  names(List.of(motion)), excess(frame, motion, balance.trial().residual())));
    }
    if (touches.stream().noneMatch(touch -> Frame.dot(touch.row(), motion) > SLIGHT)) {
      return unrestrained(frame, motion, balance.trial().residual());
    }
    boolean tips = turns(motion) && opening.size() < axis.mounts().size();
    return Finding.error(
        tips ? "tips" : "lifts-off",
        "",
        "The carriage %s, by %s%s: %s is left that nothing holds. Add keepers or weight, or bring the load between the bearings."
            .formatted(
                tips ? "tips" : "lifts off",
                names(List.of(motion)),
                opening.isEmpty() ? "" : ", and leaves " + String.join(", ", opening),
                excess(frame, motion, balance.trial().residual())));
  }

  /** What a gain of the friction on itself means, and the remedy. */
  static String feedback(double gain) {
    return "each newton of drive force adds %s N of friction. Bring the drive nearer to the centre of friction, space the bearings further apart along the travel, or lower the friction."
        .formatted(Numbers.format(gain, 3));
  }

  /** The load's moment about the axis of the motion or, if it does not turn, its force along it. */
  private static String excess(Frame frame, double[] motion, double[] load) {
    double work = Frame.dot(load, motion);
    return turns(motion)
        ? Kind.MOMENT.text(work * frame.length() / turning(motion))
        : Kind.FORCE.text(work / Math.hypot(motion[0], motion[1]));
  }

  private static boolean turns(double[] motion) {
    return turning(motion) > WORTH_NAMING;
  }

  private static double turning(double[] motion) {
    return Frame.norm(Arrays.copyOfRange(motion, Frame.ROLL, Frame.SIZE));
  }

  private static double[] unit(double[] vector) {
    return Frame.add(new double[vector.length], 1 / Frame.norm(vector), vector);
  }
}
