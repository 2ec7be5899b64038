package org.waybench.engine.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Cycles;
import org.waybench.model.Phase;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Parameters;

/** The phases of a motion profile, some of whose values a dialog proposed and nobody chose. */
public final class ExampleMotion {
  /** A change of a proposed value that is large enough to show in the stored digits. */
  private static final double PROBE = 1.1;

  private ExampleMotion() {}

  /**
   * The profile's phases. Each value that depends on an unchosen one is marked as an example value.
   *
   * @param profile values of {@link Cycles#PROFILE}
   */
  public static List<Phase> phases(Inputs profile, Collection<String> unchosen) {
    List<Phase> probes =
        unchosen.stream()
            .filter(Cycles.PROFILE_EXAMPLE::containsKey)
            .flatMap(name -> Cycles.of(profile.with(name, PROBE * profile.number(name))).stream())
            .toList();
    List<Phase> phases = Cycles.of(profile);
    for (Phase phase : phases) {
      Set<String> dependent = new HashSet<>();
      probes.stream()
          .filter(probe -> probe.getName().equals(phase.getName()))
          .forEach(probe -> dependent.addAll(differences(phase, probe)));
      ExampleValues.mark(phase, dependent);
    }
    return phases;
  }

  private static List<String> differences(Phase phase, Phase other) {
    Map<String, String> texts = Parameters.given(phase);
    texts.entrySet().removeAll(Parameters.given(other).entrySet());
    return List.copyOf(texts.keySet());
  }
}
