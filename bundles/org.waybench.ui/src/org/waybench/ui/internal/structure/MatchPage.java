package org.waybench.ui.internal.structure;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.results.Severity;
import org.waybench.engine.structure.MatchTable;
import org.waybench.engine.structure.StructureImport;
import org.waybench.ui.internal.GridTable;
import org.waybench.ui.internal.Look;

/** Which nodes carry which point, and the findings, before anything is stored. */
final class MatchPage extends WizardPage {
  private record Controls(GridTable table, Text account) {}

  private Optional<Controls> controls = Optional.empty();

  MatchPage() {
    super("match", "Match of the nodes", null);
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    GridTable table = new GridTable(body);
    GridDataFactory.fillDefaults().grab(true, true).hint(720, 240).applyTo(table);
    Text account = new Text(body, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(720, 150).applyTo(account);
    controls = Optional.of(new Controls(table, account));
    setControl(body);
  }

  /**
   * Shows an import.
   *
   * @param replaces whether the design has such a part already
   */
  void show(StructureImport read, boolean replaces) {
    controls.orElseThrow().table().show(MatchTable.of(read), false);
    Stream<String> findings =
        read.findings().stream()
            .map(
                each -> "%s %s: %s\n".formatted(each.severity().id(), each.code(), each.message()));
    Stream<String> summary =
        read.structure().summary(Look.units()).entrySet().stream()
            .map(row -> row.getKey() + ": " + row.getValue());
    controls
        .orElseThrow()
        .account()
        .setText(Stream.concat(findings, summary).collect(Collectors.joining("\n")));
    boolean doubtful = read.findings().stream().anyMatch(each -> each.severity() != Severity.INFO);
    setMessage(
        (doubtful ? "Read the warnings below. " : "")
            + "Check that each point has the node that you meant. Finish "
            + (replaces ? "replaces the design's " : "stores the ")
            + read.part().word()
            + ".",
        doubtful ? WARNING : NONE);
  }
}
