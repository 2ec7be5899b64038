package org.waybench.ui.internal.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Engine;
import org.waybench.engine.Outcome;
import org.waybench.engine.Outlines;
import org.waybench.engine.Solution;
import org.waybench.model.Bearing;
import org.waybench.model.Screw;
import org.waybench.model.edit.Elements;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/** The verdict, key results and sketch beside a page's fields. It is greyed while outdated. */
final class Summary extends Composite {
  private static final int KEY_COLUMNS = 3;

  /** What a machine shows beside its key results. */
  private static final List<String> OF_MACHINE =
      List.of("naturalFrequency1", "leastStiffnessX", "leastStiffnessY", "leastStiffnessZ");

  private final OpenDesign design;
  private final CLabel verdict;
  private final Label detail;
  private final Composite keys;
  private final Composite buttons;
  private final Illustration canvas;

  Summary(Composite parent, OpenDesign design) {
    super(parent, SWT.NONE);
    this.design = design;
    GridLayoutFactory.fillDefaults().margins(8, 4).spacing(0, 4).applyTo(this);
    verdict = new CLabel(this, SWT.NONE);
    verdict.setFont(Look.bold());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(verdict);
    detail = Look.paragraph(this, "");
    detail.addListener(
        SWT.MouseUp,
        event ->
            worst()
                .ifPresent(
                    placed -> design.reveal(placed.elementId(), placed.finding().parameter())));
    keys = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(KEY_COLUMNS)
        .equalWidth(true)
        .spacing(6, 2)
        .applyTo(keys);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(keys);
    canvas =
        new Illustration(
            this, id -> Elements.byId(design.assembly(), id).ifPresent(design::select));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    buttons = new Composite(this, SWT.NONE);
    buttons.setLayout(new RowLayout());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(buttons);
    design.listen(this, change -> refresh());
    refresh();
  }

  /** The row under the sketch, for a page's buttons. */
  Composite buttons() {
    return buttons;
  }

  void highlight(String parameter) {
    canvas.highlight(parameter);
  }

  /** Shows the verdict of the whole design, or that it is being solved. */
  static void showVerdict(CLabel label, OpenDesign design) {
    Verdict whole = design.solution().verdict();
    label.setText(design.isOutdated() ? "Solving…" : "The design " + whole.text());
    label.setImage(design.isOutdated() ? Look.icon("outdated") : Look.icon(whole));
  }

  private void refresh() {
    Optional<Outcome> outcome = design.outcome();
    showVerdict(verdict, design);
    if (!design.isOutdated()) {
      detail.setText(Look.literal(detail()));
      detail.setCursor(worst().isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      showKeys(outcome.map(each -> each.results().values()).orElse(List.of()));
      canvas.request(illustration(outcome));
      layout(true, true);
    }
    Look.onceStyled(
        keys,
        () -> {
          for (Control key : keys.getChildren()) {
            Look.dim(((Composite) key).getChildren()[1], design.isOutdated());
          }
        });
  }

  private Supplier<Illustration.Content> illustration(Optional<Outcome> outcome) {
    Solution solution = design.solution();
    if (isMachine(outcome)) {
      return () -> Illustration.Content.of(solution);
    }
    Supplier<List<Sketch>> sketches =
        design
            .mountedBearing()
            .map(this::outline)
            .or(() -> outcome.map(Outcome::sketches))
            .orElse(List::of);
    if (design.selected() instanceof Screw) {
      // The screw is the last of its axis's sketches.
      return () -> Illustration.Content.of(sketches.get().reversed().stream().limit(1).toList());
    }
    return () -> Illustration.Content.of(sketches.get());
  }

  private boolean isMachine(Optional<Outcome> outcome) {
    return outcome.filter(each -> each.id().equals(design.assembly().getId())).isPresent();
  }

  private Supplier<List<Sketch>> outline(Bearing bearing) {
    Bearing copy =
        EcoreUtil.copy(design.assembly())
            .getBearings()
            .get(design.assembly().getBearings().indexOf(bearing));
    return () -> Outlines.of(new Engine(design.catalogue()), copy);
  }

  /** A selected requirement's check, or else the finding that matters most. */
  private String detail() {
    return check()
        .map(each -> each.text(Look.units()) + ", in " + each.where() + ".")
        .or(
            () ->
                worst()
                    .map(
                        placed ->
                            (isNear(placed) ? "" : placed.where() + ": ")
                                + placed.finding().message()))
        .orElse(design.outcome().map(Outcome::title).orElse("Add a bearing to begin."));
  }

  private Optional<Solution.Check> check() {
    return design.solution().checks().stream()
        .filter(each -> each.id().equals(design.selected().getId()))
        .findFirst();
  }

  /** The finding on show, to whose field a click leads. */
  private Optional<Solution.Placed> worst() {
    return design.solution().findings().stream()
        .filter(placed -> placed.finding().severity() != Severity.INFO)
        .max(
            Comparator.comparing((Solution.Placed placed) -> placed.finding().severity())
                .thenComparing(this::isNear))
        .filter(placed -> check().isEmpty());
  }

  private boolean isNear(Solution.Placed placed) {
    return placed
        .outcomeId()
        .equals(design.outcome().map(Outcome::id).orElse(design.selected().getId()));
  }

  private void showKeys(List<Value> values) {
    List<Value> shown = values.stream().filter(this::isKey).toList();
    Control[] cells = keys.getChildren();
    for (int i = 0; i < Math.max(cells.length, shown.size()); i++) {
      if (i >= shown.size()) {
        cells[i].dispose();
        continue;
      }
      Control[] labels = (i < cells.length ? (Composite) cells[i] : newCell()).getChildren();
      ((Label) labels[0]).setText(Look.literal(shown.get(i).output().label()));
      ((Label) labels[1]).setText(Look.literal(shown.get(i).text(Look.units())));
      labels[0].setToolTipText(Look.literal(shown.get(i).output().help()));
    }
  }

  private boolean isKey(Value value) {
    String name = value.output().name();
    return design.selected() instanceof Screw
        ? ScrewPage.KEYS.contains(name)
        : value.output().key() || OF_MACHINE.contains(name) && isMachine(design.outcome());
  }

  private Composite newCell() {
    Composite cell = new Composite(keys, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(cell);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(cell);
    Look.paragraph(cell, "");
    Look.paragraph(cell, "").setFont(Look.bold());
    return cell;
  }
}
