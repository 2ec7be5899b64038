package org.waybench.ui.internal.editor;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/** Undo and Redo for whichever design a part shows. */
public final class UndoActions {
  private final Supplier<Optional<OpenDesign>> design;
  private final Action undo;
  private final Action redo;

  public UndoActions(Supplier<Optional<OpenDesign>> design) {
    this.design = design;
    undo = Look.action("&Undo", () -> design.get().ifPresent(OpenDesign::undo));
    redo = Look.action("&Redo", () -> design.get().ifPresent(OpenDesign::redo));
  }

  public void install(IActionBars bars) {
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
  }

  public void update() {
    update(undo, "&Undo", design.get().flatMap(OpenDesign::undoLabel));
    update(redo, "&Redo", design.get().flatMap(OpenDesign::redoLabel));
  }

  private static void update(Action action, String verb, Optional<String> step) {
    action.setEnabled(step.isPresent());
    action.setText(verb + step.map(label -> " " + Look.literal(label)).orElse(""));
  }
}
