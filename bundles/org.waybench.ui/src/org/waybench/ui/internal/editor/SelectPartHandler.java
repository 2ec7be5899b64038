package org.waybench.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.waybench.core.InputException;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Mount;
import org.waybench.studies.selection.SelectionTarget;
import org.waybench.ui.internal.model.OpenDesign;
import org.waybench.ui.internal.pages.SelectionTabs;

/**
 * Opens the selection for the selected bearing or screw, or else for the first that takes a part.
 */
public final class SelectPartHandler extends DesignHandler {
  public SelectPartHandler() {
    super("Select Part");
  }

  @Override
  void run(Shell shell, OpenDesign design, Path file) {
    List<Element> choices = SelectionTarget.choices(design.assembly());
    if (choices.isEmpty()) {
      throw new InputException(
          "No bearing of this design takes a catalogue part, and it has no screw.");
    }
    Element near =
        switch (design.selected()) {
          case LoadCase loadCase -> loadCase.getBearing();
          case Mount mount -> mount.getBearing();
          default -> design.selected();
        };
    Element chosen =
        choices.stream().filter(each -> each == near).findFirst().orElse(choices.getFirst());
    design.reveal(chosen.getId(), SelectionTabs.SELECTION);
  }
}
