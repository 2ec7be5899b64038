package org.waybench.ui.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Engine;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Element;
import org.waybench.studies.result.Progress;
import org.waybench.studies.selection.PartFilter;
import org.waybench.studies.selection.PartSelection;
import org.waybench.studies.selection.SelectionResult;
import org.waybench.studies.selection.SelectionTarget;

/** The selection of a part for one bearing or screw, with the settings of its page. */
public final class SelectionRun extends BackgroundRun<SelectionRun.Found> {
  private final PartSelection selection;
  private final Element subject;
  private final Map<String, String> filters = new HashMap<>();
  private boolean together;

  /** A result with the settings that gave it. */
  public record Found(SelectionResult result, Map<String, String> filters, boolean together) {}

  SelectionRun(Catalogue catalogue, Element subject) {
    super("Selecting a part");
    this.subject = subject;
    selection = new PartSelection(new Engine(catalogue));
  }

  public PartSelection selection() {
    return selection;
  }

  /** The bearing and, if they are selected together, the others of its type. */
  public SelectionTarget target() {
    List<Element> elements = new ArrayList<>(List.of(subject));
    if (together) {
      elements.addAll(alike());
    }
    return new SelectionTarget(elements);
  }

  /** The design's other bearings of the same type. */
  public List<Bearing> alike() {
    return subject instanceof Bearing bearing && bearing.eContainer() instanceof Assembly design
        ? design.getBearings().stream()
            .filter(
                each ->
                    each != bearing && bearing.getDesign().eClass().isInstance(each.getDesign()))
            .toList()
        : List.of();
  }

  /** Whether its element is no longer in the design. */
  boolean isRemoved() {
    return !(EcoreUtil.getRootContainer(subject) instanceof Assembly);
  }

  public boolean isTogether() {
    return together;
  }

  public void setTogether(boolean together) {
    this.together = together;
  }

  /** The value that a filter lets through; empty if it lets all through. */
  public String filter(String name) {
    return filters.getOrDefault(name, "");
  }

  public void setFilter(String name, String value) {
    filters.put(name, value);
    filters.values().removeIf(String::isEmpty);
  }

  @Override
  public boolean isOutdated() {
    return super.isOutdated()
        || result()
            .filter(old -> !old.filters().equals(filters) || old.together() != together)
            .isPresent();
  }

  @Override
  Optional<Assembly> snapshot() {
    return isRemoved() ? Optional.empty() : Optional.of(selection.basis(target()));
  }

  @Override
  Function<Progress, Found> prepare() {
    SelectionTarget copy =
        target().in(EcoreUtil.copy((Assembly) EcoreUtil.getRootContainer(subject)));
    Map<String, String> chosen = Map.copyOf(filters);
    boolean all = together;
    return progress ->
        new Found(selection.run(copy, PartFilter.exactly(chosen), progress), chosen, all);
  }
}
