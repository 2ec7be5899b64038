package org.waybench.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;

/**
 * Collects the parameters that have no effect in one solve, each with its reason. Any parameter may
 * be named: only those that the designer has set become findings.
 *
 * @since 1.1
 */
public final class Unused {
  /** The code of the findings. */
  public static final String CODE = "unused-input";

  private final Map<String, String> reasons = new HashMap<>();

  Unused() {}

  /**
   * Names parameters that have no effect if the condition holds. The first reason for a parameter
   * is the one that is told.
   *
   * @param reason sentences that follow "Rail height has no effect: ", with what to do about it
   */
  public Unused when(boolean condition, String reason, String... parameters) {
    if (condition) {
      for (String parameter : parameters) {
        reasons.putIfAbsent(parameter, reason);
      }
    }
    return this;
  }

  /**
   * What the type's solver declares after a solve with these watched inputs.
   *
   * @param complete whether the solve went to its end, so that a value it never read is unused too
   */
  static Unused of(BearingType type, Inputs watched, Use use, boolean complete) {
    Unused unused = new Unused();
    type.solver().unused(watched.unwatched(), use, unused);
    String reason =
        use.isMounted()
            ? "this type does not use it under a carriage, with the other values as they are."
            : "this type does not use it in a load case, with the other values as they are.";
    for (Parameter parameter : type.parameters()) {
      unused.when(complete && !watched.wasRead(parameter.name()), reason, parameter.name());
    }
    return unused;
  }

  /** Why the parameter has no effect, or the empty string if it counts. */
  String reason(String parameter) {
    return reasons.getOrDefault(parameter, "");
  }

  /** One finding for each unused parameter that is set to something other than its default. */
  List<Finding> findings(List<Parameter> parameters, Inputs inputs) {
    List<Finding> findings = new ArrayList<>();
    for (Parameter parameter : parameters) {
      String reason = reason(parameter.name());
      if (!reason.isEmpty() && inputs.isChosen(parameter)) {
        String message = parameter.label() + " (" + parameter.name() + ") has no effect: " + reason;
        findings.add(Finding.info(CODE, parameter.name(), message));
      }
    }
    return findings;
  }
}
