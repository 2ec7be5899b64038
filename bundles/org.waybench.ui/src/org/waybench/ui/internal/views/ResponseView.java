package org.waybench.ui.internal.views;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.waybench.engine.scene.Responses;
import org.waybench.ui.internal.model.OpenDesign;

/** The frequency response at the tool and the modes, at any place in the stroke of each axis. */
public final class ResponseView extends DesignView {
  private Optional<OpenDesign> shown = Optional.empty();

  @Override
  protected Runnable create(Composite parent) {
    ResponsePane pane = new ResponsePane(parent);
    return () -> {
      if (!design().equals(shown)) {
        shown = design();
        pane.clear();
      }
      if (design().filter(OpenDesign::isOutdated).isPresent()) {
        pane.outdate();
      } else {
        pane.show(design().flatMap(open -> Responses.of(open.solution())));
      }
    };
  }
}
