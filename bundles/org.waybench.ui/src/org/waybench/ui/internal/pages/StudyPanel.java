package org.waybench.ui.internal.pages;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.waybench.core.UserFiles;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Verdict;
import org.waybench.model.Optimization;
import org.waybench.model.Sweep;
import org.waybench.model.io.Document;
import org.waybench.studies.result.StudyResult;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;
import org.waybench.ui.internal.model.StudyRun;
import org.waybench.ui.plot.ExportDialog;

/** Runs a study, says where it stands, and applies or exports its result. */
final class StudyPanel extends Composite {
  private static final int TICK_MILLIS = 100;

  private final OpenDesign design;
  private final StudyRun run;
  private final Button start;
  private final Button apply;
  private final Button export;
  private final ProgressBar bar;
  private final CLabel status;
  private final StudyGallery gallery;
  private final Runnable ticker = this::tick;

  StudyPanel(Composite parent, OpenDesign design, StudyRun run) {
    super(parent, SWT.NONE);
    this.design = design;
    this.run = run;
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 4).spacing(6, 2).applyTo(this);
    start =
        Look.button(
            this,
            "Run",
            () -> {
              if (run.isRunning()) {
                run.cancel();
              } else {
                run.start();
              }
            });
    export = Look.button(this, "Export CSV…", this::export);
    apply = Look.button(this, "Apply Optimum", this::apply);
    apply.setVisible(run.study() instanceof Optimization);
    bar = new ProgressBar(this, SWT.SMOOTH);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(bar);
    status = new CLabel(this, SWT.NONE);
    status.setFont(Look.bold());
    GridDataFactory.fillDefaults().span(4, 1).hint(1, SWT.DEFAULT).applyTo(status);
    gallery = new StudyGallery(this, run.study() instanceof Sweep);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).hint(1, 1).applyTo(gallery);
    run.onChange(this::refresh);
    addListener(SWT.Dispose, event -> run.onChange(() -> {}));
    design.listen(
        this,
        change -> {
          if (change == OpenDesign.Change.EDITED) {
            refresh();
          }
        });
    refresh();
  }

  private void refresh() {
    boolean outdated = run.isOutdated();
    Optional<StudyResult> current = run.result().filter(result -> !outdated && !run.isRunning());
    start.setText(run.isRunning() ? "Cancel" : "Run");
    export.setEnabled(current.filter(result -> !result.points().rows().isEmpty()).isPresent());
    apply.setEnabled(
        !design.isReadOnly()
            && current
                .filter(
                    result ->
                        !result.edits().isEmpty()
                            && worst(result)
                                .filter(each -> each.severity() == Severity.ERROR)
                                .isEmpty())
                .isPresent());
    bar.setVisible(run.isRunning());
    if (run.isRunning()) {
      say("Running…", "outdated");
    } else if (!run.failure().isEmpty()) {
      say("The study broke off: " + run.failure(), "error");
    } else if (outdated) {
      say("Outdated: the design has changed. Run again.", "outdated");
    } else if (current.isEmpty()) {
      say("Not run yet. Results are not saved with the design.", "info");
    } else {
      say(
          headline(current.get()),
          worst(current.get()).map(each -> each.severity().id()).orElse("pass"));
    }
    gallery.show(run.result(), outdated);
    layout(true);
    tick();
  }

  private String headline(StudyResult result) {
    if (result.verdict() == Verdict.INVALID) {
      return "The study cannot be run";
    } else if (result.verdict() == Verdict.FAILS && run.study() instanceof Optimization) {
      return "Nothing is feasible within these bounds";
    }
    return result.summary().stream()
        .limit(run.study() instanceof Sweep ? 3 : 2)
        .map(each -> each.output().label() + ": " + each.text(Look.units()))
        .collect(Collectors.joining(",  "));
  }

  private static Optional<Finding> worst(StudyResult result) {
    return result.findings().stream()
        .filter(each -> each.severity() != Severity.INFO)
        .max(Comparator.comparing(Finding::severity));
  }

  private void say(String text, String icon) {
    status.setText(Look.literal(text));
    status.setImage(Look.icon(icon));
  }

  private void tick() {
    if (!isDisposed() && run.isRunning()) {
      bar.setSelection((int) (run.share() * bar.getMaximum()));
      getDisplay().timerExec(TICK_MILLIS, ticker);
    }
  }

  private void apply() {
    List<StudyResult.Edit> edits = run.result().orElseThrow().edits();
    design.edit("Apply Optimum", () -> run.studies().apply(design.assembly(), edits));
  }

  private void export() {
    StudyResult result = run.result().orElseThrow();
    Optional<Path> chosen = ExportDialog.ask(getShell(), result.name(), "csv");
    if (chosen.isPresent()) {
      Path file = chosen.get();
      Document.refuseToReplace(file, List.of());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Consumer<String> write = text -> bytes.writeBytes(text.getBytes(StandardCharsets.UTF_8));
      // The byte order mark makes spreadsheets read the units' symbols as UTF-8.
      write.accept("\uFEFF");
      BusyIndicator.showWhile(getDisplay(), () -> result.csv(Look.units(), write));
      UserFiles.write(file, bytes.toByteArray());
    }
  }
}
