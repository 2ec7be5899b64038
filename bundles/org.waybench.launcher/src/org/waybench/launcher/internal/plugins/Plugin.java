package org.waybench.launcher.internal.plugins;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/**
 * A jar in a plug-in folder, and what became of it.
 *
 * @param name the bundle's symbolic name, or empty if the file is no bundle
 * @param checksum tells one content from another
 * @param reason why it is not simply loaded, as a sentence
 */
public record Plugin(
    Path file, String name, String version, String checksum, State state, String reason) {

  /** The ids of these are what the command line prints. */
  public enum State {
    LOADED,
    /** Nothing is known against it, and the next start will try it. */
    PENDING,
    /** A newer version, or a copy, is used in its place. */
    SUPERSEDED,
    /** It cannot load, or something that it contributes cannot. */
    FAILED;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Plugin unreadable(Path file, String reason) {
    return new Plugin(file, "", "", "", State.FAILED, reason);
  }

  /** The bundle's name, or else the file's. */
  public String label() {
    return name.isEmpty() ? Objects.toString(file.getFileName(), file.toString()) : name;
  }

  /** What tells this bundle from any other in the framework. */
  public String location() {
    return "plugin:" + name + "/" + checksum;
  }

  Plugin with(State newState, String newReason) {
    return new Plugin(file, name, version, checksum, newState, newReason);
  }
}
