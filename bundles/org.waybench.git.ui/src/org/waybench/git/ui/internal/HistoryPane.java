package org.waybench.git.ui.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.git.repository.internal.Checkout;
import org.waybench.git.repository.internal.Version;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.Background;

/** A design's commits, and what changed since the selected one or between two of them. */
final class HistoryPane {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());

  /** The versions, or why there are none. */
  private record Listing(List<Version> versions, String problem) {}

  private final Table table;
  private final StyledText text;
  private final Button restore;
  private final Button all;
  private final Background<Listing> lister;
  private final Background<String> comparer;
  private final Set<Version> added = new LinkedHashSet<>();
  private List<Version> rows = List.of();
  private Optional<Path> file = Optional.empty();

  HistoryPane(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.VERTICAL);
    table = new Table(halves, SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (String heading : List.of("Commit", "Date", "Author", "Message")) {
      new TableColumn(table, SWT.LEFT).setText(heading);
    }
    Composite lower = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 2).margins(4, 2).applyTo(lower);
    restore = new Button(lower, SWT.PUSH);
    restore.setText("Restore");
    restore.setToolTipText("Replace the file with the selected version");
    restore.setEnabled(false);
    Text other = new Text(lower, SWT.BORDER);
    other.setMessage("Another branch, tag or commit");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(other);
    all = new Button(lower, SWT.CHECK);
    all.setText("All results");
    text = new StyledText(lower, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setWrapIndent(24);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(1, 1).applyTo(text);
    halves.setWeights(2, 3);
    lister = new Background<>("Reading a design's history", text::setText);
    comparer = new Background<>("Comparing versions", text::setText);
    table.addListener(SWT.Selection, event -> compare());
    all.addListener(SWT.Selection, event -> compare());
    restore.addListener(SWT.Selection, event -> attempt("Restore", this::restore));
    other.addListener(
        SWT.DefaultSelection, event -> attempt("History", () -> add(other.getText().strip())));
    watch();
  }

  Optional<Path> file() {
    return file;
  }

  void focus() {
    table.setFocus();
  }

  void copy() {
    text.copy();
  }

  void show(Path design) {
    if (!file.equals(Optional.of(design))) {
      file = Optional.of(design);
      added.clear();
      fill(List.of(), List.of());
      compare();
    }
    refresh();
  }

  /**
   * A second save of a modified file leaves the repository's state as it was, so saves count too.
   */
  private void watch() {
    Display display = table.getDisplay();
    Runnable follower = this::refresh;
    IResourceChangeListener saves =
        event -> {
          if (Monitor.onDisk(event.getDelta())) {
            display.asyncExec(follower);
          }
        };
    Monitor.INSTANCE.followers().add(follower);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
    table.addListener(
        SWT.Dispose,
        event -> {
          Monitor.INSTANCE.followers().remove(follower);
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
          file = Optional.empty();
          lister.cancel();
          comparer.cancel();
        });
  }

  private void refresh() {
    file.ifPresent(design -> lister.request(() -> list(design), this::listed));
  }

  private static Listing list(Path design) {
    try {
      Monitor.INSTANCE.changes(Checkout.of(design));
      return new Listing(Version.history(design), "This design has not been committed yet.");
    } catch (InputException e) {
      return new Listing(List.of(), Extensions.describe(e));
    }
  }

  private void listed(Listing listing) {
    List<Version> versions =
        Stream.concat(
                added.stream().filter(each -> !listing.versions().contains(each)),
                listing.versions().stream())
            .toList();
    if (!versions.equals(rows)) {
      fill(versions, selected());
    }
    compare();
    if (versions.isEmpty()) {
      text.setText(listing.problem());
    }
  }

  private void fill(List<Version> versions, List<Version> selection) {
    rows = versions;
    table.removeAll();
    for (Version each : versions) {
      new TableItem(table, SWT.NONE)
          .setText(
              new String[] {
                each.shortId(), DATE.format(each.time()), each.author(), each.subject()
              });
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    int[] indices = selection.stream().mapToInt(versions::indexOf).filter(i -> i >= 0).toArray();
    table.setSelection(indices.length == 0 ? new int[] {0} : indices);
  }

  private void add(String revision) {
    if (file.isPresent() && !revision.isEmpty()) {
      Path design = file.get();
      Version version = Busy.get(() -> Version.at(design, revision));
      added.add(version);
      fill(
          rows.contains(version) ? rows : Stream.concat(Stream.of(version), rows.stream()).toList(),
          List.of(version));
      compare();
    }
  }

  /** The older first: by its place in the history or, for a version from elsewhere, by date. */
  private List<Version> selected() {
    List<Version> versions =
        IntStream.of(table.getSelectionIndices()).sorted().mapToObj(rows::get).toList().reversed();
    return versions.stream().anyMatch(added::contains)
        ? versions.stream().sorted(Comparator.comparing(Version::time)).toList()
        : versions;
  }

  private void compare() {
    List<Version> versions = selected();
    restore.setEnabled(versions.size() == 1);
    comparer.cancel();
    if (versions.isEmpty() || versions.size() > 2) {
      text.setText(rows.isEmpty() ? "" : "Select one version, or two.");
      return;
    }
    Path design = file.orElseThrow();
    Comparing comparing = new Comparing(design, versions, Look.units(), all.getSelection());
    String heading = comparing.heading(!Places.unsaved(design).isEmpty());
    if (!text.getText().startsWith(heading)) {
      display(heading, "Comparing…");
    }
    comparer.request(comparing::text, lines -> display(heading, lines));
  }

  private void display(String heading, String lines) {
    String whole = heading + "\n" + lines;
    if (!whole.equals(text.getText())) {
      text.setText(whole);
      text.setStyleRange(new StyleRange(0, heading.length(), null, null, SWT.BOLD));
    }
  }

  private void restore() {
    Restoring.restore(table.getShell(), file.orElseThrow(), selected().getFirst());
  }

  private void attempt(String title, Runnable action) {
    Look.attempt(table.getShell(), title, action);
  }
}
