package org.waybench.ui.internal.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.waybench.model.Bearing;
import org.waybench.model.DutyCycle;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Phase;
import org.waybench.model.Study;
import org.waybench.model.Variable;
import org.waybench.model.edit.Elements;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;
import org.waybench.ui.internal.pages.Pages;

/** The tree of elements beside the page of the selected one. */
final class EditorBody extends Composite {
  private final OpenDesign design;
  private final Composite pageHolder;
  private List<Element> shown = List.of();
  private Consumer<String> focus = parameter -> {};

  EditorBody(Composite parent, OpenDesign design) {
    super(parent, SWT.NONE);
    this.design = design;
    setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().applyTo(this);
    if (design.isReadOnly()) {
      String problems = String.join("\n", design.document().problems().stream().limit(4).toList());
      Look.paragraph(this, " Read-only, because saving would lose part of this file:\n" + problems)
          .setFont(Look.bold());
    }
    SashForm sash = new SashForm(this, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    new ElementTree(sash, design);
    pageHolder = new Composite(sash, SWT.NONE);
    pageHolder.setLayout(new FillLayout());
    sash.setWeights(21, 79);
    showPage();
    design.listen(
        this,
        change -> {
          showPage();
          if (change == OpenDesign.Change.REVEALED) {
            focus.accept(design.revealed());
          }
        });
  }

  private void showPage() {
    List<Element> wanted = subjects(design.selected());
    if (wanted.equals(shown)) {
      return;
    }
    shown = wanted;
    pageHolder.setRedraw(false);
    try {
      Stream.of(pageHolder.getChildren()).forEach(Control::dispose);
      focus = Pages.create(pageHolder, design, wanted);
      pageHolder.layout(true, true);
    } finally {
      pageHolder.setRedraw(true);
    }
  }

  /** A bearing shares its page with one of its load cases. */
  private static List<Element> subjects(Element selected) {
    return switch (selected) {
      case Bearing bearing ->
          Stream.<Element>concat(Stream.of(bearing), Elements.cases(bearing).stream().limit(1))
              .toList();
      case LoadCase loadCase when loadCase.getBearing() != null ->
          List.of(loadCase.getBearing(), loadCase);
      case Phase phase when phase.eContainer() instanceof DutyCycle cycle -> List.of(cycle);
      case Variable variable when variable.eContainer() instanceof Study study -> List.of(study);
      default -> List.of(selected);
    };
  }
}
