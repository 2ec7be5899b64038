package org.waybench.engine.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one column of a recording can feed.
 *
 * @param axis the name of an axis. It is empty for the time and the loads, which all axes share,
 *     and if the recording is of one axis.
 */
public record Slot(String axis, Channel channel) {
  /** The axes of a recording that feeds only one, whose name does not count. */
  public static final List<String> ONE_AXIS = List.of("");

  private static final List<Channel> MOTION =
      List.of(Channel.POSITION, Channel.SPEED, Channel.ACCELERATION);

  /** The time, the motion of each axis, and the loads. */
  public static List<Slot> all(List<String> axes) {
    List<Slot> slots = new ArrayList<>(List.of(shared(Channel.TIME)));
    axes.forEach(axis -> MOTION.forEach(channel -> slots.add(new Slot(axis, channel))));
    Stream.of(Channel.values())
        .filter(channel -> channel != Channel.TIME && !MOTION.contains(channel))
        .forEach(channel -> slots.add(shared(channel)));
    return slots;
  }

  static Slot shared(Channel channel) {
    return new Slot("", channel);
  }

  /** An axis's name without the word "axis", so that "X" stands for "X axis". */
  static String shortName(String axis) {
    return axis.replaceFirst("(?i)^axis[ _-]+|[ _-]+axis$", "");
  }

  /** The name on the command line, such as "speed" or "X.speed". */
  public String id() {
    return axis.isEmpty() ? channel.id() : axis + "." + channel.id();
  }

  public String label() {
    return axis.isEmpty() ? channel.label() : axis + " " + channel.id();
  }

  public boolean isMotion() {
    return MOTION.contains(channel);
  }

  /** Whether a column is headed "X.speed", "X speed" or "speed X". */
  boolean heads(Heading heading) {
    String what = channel.id();
    return axis.isEmpty()
        ? heading.isNamed(what)
        : Stream.of(axis, shortName(axis))
            .flatMap(name -> Stream.of(name + "." + what, name + what, what + name))
            .anyMatch(heading::isNamed);
  }
}
