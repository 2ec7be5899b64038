package org.waybench.ui.internal.views;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.waybench.engine.scene.Pictures;
import org.waybench.model.Mount;
import org.waybench.model.edit.Elements;
import org.waybench.ui.internal.model.OpenDesign;

/** The machine in three dimensions. It shares its selection with the editor. */
public final class PictureView extends DesignView {
  private Optional<OpenDesign> shown = Optional.empty();

  @Override
  protected Runnable create(Composite parent) {
    PicturePane pane = new PicturePane(parent, this::select);
    return () -> {
      if (!design().equals(shown)) {
        shown = design();
        pane.clear();
      }
      pane.highlight(design().map(PictureView::selected).orElse(Set.of()));
      if (design().filter(OpenDesign::isOutdated).isPresent()) {
        pane.outdate();
      } else {
        pane.show(design().flatMap(open -> Pictures.of(open.solution())));
      }
    };
  }

  private void select(String elementId) {
    design().ifPresent(open -> Elements.byId(open.assembly(), elementId).ifPresent(open::select));
  }

  /** The selected element and, for a bearing, every mount that uses it. */
  private static Set<String> selected(OpenDesign design) {
    Set<String> ids = new HashSet<>();
    ids.add(design.selected().getId());
    design
        .assembly()
        .eAllContents()
        .forEachRemaining(
            each -> {
              if (each instanceof Mount mount && mount.getBearing() == design.selected()) {
                ids.add(mount.getId());
              }
            });
    return ids;
  }
}
