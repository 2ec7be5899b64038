package org.waybench.ui;

import java.util.List;
import java.util.Set;

/**
 * The editor page of one bearing type. The workbench lays out the fields that the type's Ecore
 * declares, beside its sketches and results; this adds what is particular to the type.
 */
public interface BearingEditor {
  /** A sentence or two above the fields, on how to go about a design. */
  default String introduction() {
    return "";
  }

  /**
   * Whether a parameter matters, given the others. An empty field that does not is greyed out.
   *
   * @param given the names of the parameters that have a value in the design or the load case
   */
  default boolean applies(String parameter, Set<String> given) {
    return true;
  }

  /**
   * The groups of parameters that are folded away until they are wanted or have a value.
   *
   * @since 1.1
   */
  default Set<String> foldedGroups() {
    return Set.of();
  }

  /** Buttons that change the design in one undoable step. */
  default List<Suggestion> suggestions() {
    return List.of();
  }
}
