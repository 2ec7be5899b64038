package org.waybench.ui.tests;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ErrorLog.class)
class ResponseViewTest {
  @Test
  void theSliderAndThePhaseChooseThePlace() throws Exception {
    Bench.open(Bench.copyOfExample("milling-ball-rails"));
    IViewPart view = Bench.page().showView("org.waybench.ui.response");
    try {
      Bench.await(() -> Bench.shows("Roughing, with Table axis at"));
      Scale slider =
          Bench.all(Scale.class)
              .filter(each -> "The place in the stroke".equals(each.getToolTipText()))
              .findFirst()
              .orElseThrow();
      slider.setSelection(slider.getMaximum() / 4);
      slider.notifyListeners(SWT.Selection, new Event());
      Bench.await(() -> Bench.shows("Roughing, with Table axis at 100.1 mm"));
      Bench.choose(
          Bench.all(slider.getParent().getParent(), Combo.class).toList().getLast(), "Rapid");
      Bench.await(() -> Bench.shows("Rapid, with Table axis at 100.1 mm"));

      Bench.page().closeAllEditors(false);
      Bench.await(() -> Bench.shows("No response"));
    } finally {
      Bench.page().hideView(view);
    }
  }
}
