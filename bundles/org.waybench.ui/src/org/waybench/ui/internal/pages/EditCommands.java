package org.waybench.ui.internal.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Pasting;
import org.waybench.ui.internal.Clipboards;
import org.waybench.ui.internal.Keys;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.Additions;
import org.waybench.ui.internal.model.OpenDesign;

/** Cut, copy, paste, duplicate and delete, on the element that a control has selected. */
public record EditCommands(Shell shell, OpenDesign design, Supplier<Element> selection) {
  /** Gives the Edit menu and its keys their meaning in a control. */
  public void bind(Control control) {
    Keys.whileFocused(control, IWorkbenchCommandConstants.EDIT_CUT, cut());
    Keys.whileFocused(control, IWorkbenchCommandConstants.EDIT_COPY, copy());
    Keys.whileFocused(control, IWorkbenchCommandConstants.EDIT_PASTE, paste());
    Keys.whileFocused(control, IWorkbenchCommandConstants.EDIT_DELETE, delete());
    Keys.whileFocused(control, DUPLICATE, duplicate());
  }

  private static final String DUPLICATE = "org.waybench.ui.duplicate";

  public void fill(IMenuManager menu) {
    Map<Action, Boolean> actions = new LinkedHashMap<>();
    actions.put(cut(), isMovable());
    actions.put(copy(), isMovable());
    actions.put(paste(), !design.isReadOnly());
    actions.put(duplicate(), isRepeatable());
    actions.put(delete(), isMovable());
    actions.forEach(
        (action, enabled) -> {
          action.setEnabled(enabled);
          menu.add(action);
        });
  }

  private Action cut() {
    return action(
        "Cu&t",
        this::isMovable,
        () -> {
          Clipboards.copy(selection.get());
          remove("Cut");
        });
  }

  private Action copy() {
    return action("&Copy", this::isMovable, () -> Clipboards.copy(selection.get()));
  }

  private Action paste() {
    return action(
        "&Paste",
        () -> true,
        () -> {
          Element copied = Clipboards.element(design.catalogue());
          design.add(
              "Paste " + Elements.label(copied), () -> Pasting.paste(copied, selection.get()));
        });
  }

  private Action duplicate() {
    return action(
        "D&uplicate",
        this::isRepeatable,
        () -> design.add("Duplicate", () -> Additions.duplicate(selection.get())));
  }

  private Action delete() {
    return action("&Delete", this::isMovable, () -> remove("Delete"));
  }

  /**
   * Asks first if a requirement, a study or a mount would go with the element, or an axis would
   * move.
   */
  private void remove(String verb) {
    Element selected = selection.get();
    String question = (goingWith(selected) + "\n\n" + staying(selected)).strip();
    if (question.isEmpty() || Look.risk(shell, verb, question, verb, "Cancel")) {
      design.edit(verb + " " + Elements.label(selected), () -> Elements.delete(selected));
    }
  }

  private static String goingWith(Element selected) {
    List<String> others =
        Elements.users(selected).stream()
            .filter(each -> !(each instanceof LoadCase))
            .map(Elements::path)
            .toList();
    return others.isEmpty()
        ? ""
        : "These refer to %s and go with it: %s%s."
            .formatted(
                Elements.label(selected),
                others.stream().limit(8).collect(Collectors.joining(", ")),
                others.size() > 8 ? " and more" : "");
  }

  private static String staying(Element selected) {
    if (!(selected instanceof Carriage axis) || Axes.on(axis).isEmpty()) {
      return "";
    }
    return "%s carries %s, which stays and then stands on %s. Check its direction and origin afterwards, since they count from there."
        .formatted(
            Axes.names(List.of(axis)),
            Axes.names(Axes.on(axis)),
            axis.getCarriedBy() == null ? "the ground" : Axes.names(List.of(axis.getCarriedBy())));
  }

  private boolean isMovable() {
    return !design.isReadOnly() && Pasting.takes(selection.get());
  }

  private boolean isRepeatable() {
    return isMovable()
        && !(selection.get() instanceof Carriage)
        && selection.get().eContainmentFeature().isMany();
  }

  private Action action(String label, BooleanSupplier possible, Runnable body) {
    return Look.action(
        label,
        () -> {
          if (possible.getAsBoolean()) {
            Look.attempt(shell, Action.removeMnemonics(label), body);
          }
        });
  }
}
