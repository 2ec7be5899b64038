package org.waybench.git.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.waybench.ui.internal.Look;

/** The history of the design in the active editor, or of one that was asked for. */
public final class HistoryView extends ViewPart implements IPartListener2 {
  static final String ID = "org.waybench.git.ui.history";

  private Optional<HistoryPane> pane = Optional.empty();

  Optional<Path> file() {
    return pane.flatMap(HistoryPane::file);
  }

  void show(Path design) {
    setContentDescription(design.getFileName().toString());
    pane.ifPresent(shown -> shown.show(design));
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    HistoryPane shown = new HistoryPane(parent);
    pane = Optional.of(shown);
    setContentDescription("Open a design to see its history.");
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(ActionFactory.COPY.getId(), Look.action("Copy", shown::copy));
    getSite().getPage().addPartListener(this);
    follow();
  }

  @Override
  public void partActivated(@Nullable IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      follow();
    }
  }

  @Override
  public void partInputChanged(@Nullable IWorkbenchPartReference part) {
    partActivated(part);
  }

  @Override
  public void setFocus() {
    pane.ifPresent(HistoryPane::focus);
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(this);
    super.dispose();
  }

  private void follow() {
    Places.of(getSite().getPage().getActiveEditor()).filter(Places::isDesign).ifPresent(this::show);
  }
}
