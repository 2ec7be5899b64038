package org.waybench.ui.internal.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.waybench.core.InputException;
import org.waybench.engine.Engine;
import org.waybench.engine.recording.Slot;
import org.waybench.engine.recording.TraceImport;
import org.waybench.engine.recording.TraceTarget;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;
import org.waybench.model.edit.Axes;
import org.waybench.ui.internal.Background;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/** Makes a recorded trace the duty cycle, as the command "cycle --trace" does. */
public final class TraceWizard extends Wizard {
  private static final String TITLE = "Import Trace";
  private static final int TICKS = 1000;

  private final OpenDesign design;
  private final Carriage carriage;
  private final Optional<TraceTarget> machine;
  private final TracePage page;
  private List<String> account = List.of();
  private boolean doubtful;

  private TraceWizard(OpenDesign design, Carriage carriage, Optional<TraceTarget> machine) {
    this.machine = machine;
    page = new TracePage(machine.map(TraceTarget::names).orElse(Slot.ONE_AXIS));
    this.design = design;
    this.carriage = carriage;
    setWindowTitle(TITLE);
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  /** Runs the wizard, and then tells what was read. */
  public static void open(Shell shell, OpenDesign design) {
    Carriage carriage = design.assembly().getCarriage();
    if (carriage == null || design.isReadOnly()) {
      MessageDialog.openError(
          shell,
          TITLE,
          carriage == null
              ? "A trace is the duty cycle of an axis, and this design has no carriage. Make one with File > New > Machine Axis."
              : "This design is open read-only.");
      return;
    }
    Optional<TraceTarget> machine = Optional.empty();
    try {
      if (Axes.of(design.assembly()).size() > 1) {
        machine = Optional.of(new TraceTarget(new Engine(design.catalogue()), design.assembly()));
      }
    } catch (InputException e) {
      MessageDialog.openError(
          shell, TITLE, Look.literal("Correct the axes first. " + e.getMessage()));
      return;
    }
    TraceWizard wizard = new TraceWizard(design, carriage, machine);
    if (new WizardDialog(shell, wizard).open() == WizardDialog.OK) {
      MessageDialog.open(
          wizard.doubtful ? MessageDialog.WARNING : MessageDialog.INFORMATION,
          shell,
          "Trace Imported",
          Look.literal(String.join("\n\n", wizard.account)),
          0);
    }
  }

  @Override
  public boolean performFinish() {
    try {
      Optional<TraceImport> read = read(page.file(), page.options());
      read.ifPresent(this::embed);
      return read.isPresent();
    } catch (InputException e) {
      page.refuse(e);
      return false;
    }
  }

  private void embed(TraceImport trace) {
    List<DutyCycle> shown = new ArrayList<>();
    design.edit(
        "Import trace",
        () ->
            shown.add(
                machine.isPresent() ? trace.embedAll(design.assembly()) : trace.embed(carriage)));
    shown.forEach(design::select);
    account = trace.account();
    doubtful = !trace.findings().isEmpty();
  }

  /** Reads in another thread. Empty if the user cancels. */
  private Optional<TraceImport> read(Path file, Map<String, String> options) {
    return Background.run(getContainer(), monitor -> read(file, options, monitor));
  }

  @NonNullByDefault({})
  private TraceImport read(Path file, Map<String, String> options, IProgressMonitor monitor) {
    // The last quarter of the bar is for the condensing.
    SubMonitor bar = SubMonitor.convert(monitor, "Reading the trace", TICKS * 4 / 3);
    int[] shown = {0};
    DoubleConsumer progress =
        share -> {
          int ticks = (int) (share * TICKS);
          bar.worked(ticks - shown[0]);
          shown[0] = ticks;
          if (ticks == TICKS) {
            bar.setTaskName("Condensing the trace");
          }
        };
    return machine.isPresent()
        ? TraceImport.of(file, options, machine.get(), progress, bar::isCanceled)
        : TraceImport.of(file, options, progress, bar::isCanceled);
  }
}
