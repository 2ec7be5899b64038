package org.waybench.ui.internal.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.units.Kind;
import org.waybench.materials.Libraries;
import org.waybench.materials.Material;
import org.waybench.materials.PartList;
import org.waybench.materials.Property;
import org.waybench.materials.ScrewNut;
import org.waybench.ui.internal.Look;

/** A table of catalogue parts to search, sort and choose from. */
final class PartDialog extends Dialog {
  /** Enough for a price with its cents. */
  private static final int DIGITS = 7;

  private final Map<String, Material> parts;
  private final Libraries libraries;
  private final List<PartList.Column> columns;
  private Optional<Comparator<String>> order = Optional.empty();
  private String chosen;

  /** Offers the parts, which are given by key, with the current one selected. */
  PartDialog(Shell parent, Map<String, Material> parts, String current, Libraries libraries) {
    super(parent);
    this.parts = parts;
    this.libraries = libraries;
    chosen = current;
    columns = PartList.columnsOf(List.copyOf(parts.values()));
    setShellStyle(getShellStyle() | SWT.RESIZE | SWT.MAX);
  }

  /** Opens the dialog, and returns the key of the chosen part. */
  Optional<String> choose() {
    return open() == OK && parts.containsKey(chosen) ? Optional.of(chosen) : Optional.empty();
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    parent.getShell().setText("Choose a Part");
    Composite area = (Composite) super.createDialogArea(parent);
    Text search = new Text(area, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage(
        parts.values().stream().anyMatch(ScrewNut::is)
            ? "Maker, series, model, diameter, stock number"
            : "Maker, series, model, size, ball or roller, stock number");
    GridDataFactory.fillDefaults().applyTo(search);
    Table table = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(1100, 420).applyTo(table);
    Label count = new Label(area, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(count);
    Runnable refill =
        () -> {
          fill(table, search.getText());
          count.setText("%d of %d parts".formatted(table.getItemCount(), parts.size()));
        };
    addColumn(table, "Part", SWT.LEFT, byText(key -> part(key).name()), refill);
    addColumns(table, refill);
    addColumn(table, "Id", SWT.LEFT, byText(key -> key), refill);
    search.addListener(SWT.Modify, event -> refill.run());
    table.addListener(SWT.Selection, event -> chosen = String.valueOf(event.item.getData()));
    table.addListener(SWT.DefaultSelection, event -> okPressed());
    refill.run();
    List.of(table.getColumns()).forEach(TableColumn::pack);
    return area;
  }

  private void addColumns(Table table, Runnable refill) {
    for (PartList.Column column : columns) {
      String id = column.property();
      Optional<Kind> kind = libraries.property(id).map(Property::kind);
      if (kind.isPresent()) {
        Comparator<String> byNumber = Comparator.comparingDouble(key -> si(key, id, kind.get()));
        addColumn(table, column.heading(), SWT.RIGHT, byNumber, refill);
      } else {
        addColumn(table, column.heading(), SWT.LEFT, byText(key -> cell(key, id)), refill);
      }
    }
  }

  private static Comparator<String> byText(Function<String, String> text) {
    return (first, second) -> text.apply(first).compareToIgnoreCase(text.apply(second));
  }

  private void addColumn(
      Table table, String heading, int alignment, Comparator<String> rising, Runnable refill) {
    TableColumn column = new TableColumn(table, alignment);
    column.setText(heading);
    column.addListener(
        SWT.Selection,
        event -> {
          boolean falling = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
          table.setSortColumn(column);
          table.setSortDirection(falling ? SWT.DOWN : SWT.UP);
          order = Optional.of(falling ? rising.reversed() : rising);
          refill.run();
        });
  }

  private void fill(Table table, String words) {
    List<String> found =
        parts.keySet().stream().filter(key -> PartList.fits(part(key), words)).toList();
    List<String> listed = order.map(by -> found.stream().sorted(by).toList()).orElse(found);
    table.removeAll();
    for (String key : listed) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setData(key);
      item.setText(0, part(key).name());
      for (int i = 0; i < columns.size(); i++) {
        item.setText(i + 1, cell(key, columns.get(i).property()));
      }
      item.setText(columns.size() + 1, key);
    }
    if (!listed.contains(chosen)) {
      chosen = listed.isEmpty() ? "" : listed.getFirst();
    }
    table.setSelection(listed.indexOf(chosen));
    Button ok = getButton(IDialogConstants.OK_ID);
    if (ok != null) {
      ok.setEnabled(!listed.isEmpty());
    }
  }

  private Material part(String key) {
    return Optional.ofNullable(parts.get(key)).orElseThrow();
  }

  private double si(String key, String property, Kind kind) {
    Material.Sourced value = part(key).values().get(property);
    return value == null ? Double.NaN : value.si(kind);
  }

  private String cell(String key, String property) {
    Material.Sourced value = part(key).values().get(property);
    if (value == null) {
      return "";
    }
    return libraries
        .property(property)
        .map(Property::kind)
        .map(
            kind ->
                kind.text(value.si(kind), Look.units(), kind == Kind.NUMBER ? DIGITS : Kind.DIGITS))
        .orElse(value.value());
  }
}
