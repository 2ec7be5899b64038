package org.waybench.ui.internal.views;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.waybench.core.Spelling;
import org.waybench.engine.Catalogue;
import org.waybench.materials.Libraries;
import org.waybench.materials.Material;
import org.waybench.ui.internal.GridTable;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.MaterialGrids;

/**
 * The entries of all libraries, and the selected or ticked ones side by side with their sources.
 */
public final class MaterialsView extends ViewPart {
  private static final List<String> HEADINGS = List.of("Name", "Library", "Id", "Category");
  private static final List<Integer> WIDTHS = List.of(170, 120, 110, 70);
  private static final int MOST_COMPARED = 12;

  private final Libraries libraries = Catalogue.installed().libraries();
  private final Set<Material> ticked = new LinkedHashSet<>();
  private final Map<String, String> texts = new HashMap<>();
  private List<Material> listed = List.of();
  private Runnable focus = () -> {};

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(left);
    Text search = new Text(left, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search materials");
    search.setToolTipText("Words of a name, id, library, category, property or source");
    GridDataFactory.fillDefaults().applyTo(search);
    Table list = new Table(left, SWT.VIRTUAL | SWT.MULTI | SWT.CHECK | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(list);
    list.setHeaderVisible(true);
    for (int i = 0; i < HEADINGS.size(); i++) {
      TableColumn column = new TableColumn(list, SWT.LEFT);
      column.setText(HEADINGS.get(i));
      column.setWidth(WIDTHS.get(i));
    }
    GridTable detail = new GridTable(sash);
    sash.setWeights(38, 62);
    GridTable.fillOnDemand(list, (item, index) -> fill(item, listed.get(index)));
    list.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            Material entry = listed.get(list.indexOf(item));
            if (!ticked.remove(entry)) {
              ticked.add(entry);
            }
          }
          compare(list, detail);
        });
    search.addListener(SWT.Modify, event -> find(search.getText(), list, detail));
    focus = search::setFocus;
    Look.onUnitsChange(detail, () -> compare(list, detail));
    find("", list, detail);
    setContentDescription(
        libraries.problems().isEmpty()
            ? "Tick entries to compare them."
            : "Not loaded: "
                + libraries.problems().stream()
                    .map(each -> each.bundle() + ": " + Spelling.printable(each.message()))
                    .collect(Collectors.joining("; ")));
  }

  @Override
  public void setFocus() {
    focus.run();
  }

  private void fill(TableItem item, Material entry) {
    item.setText(
        new String[] {
          entry.name(), entry.library() + " " + entry.libraryVersion(), entry.id(), entry.category()
        });
    item.setChecked(ticked.contains(entry));
  }

  private void find(String words, Table list, GridTable detail) {
    List<String> wanted = List.of(words.toLowerCase(Locale.ROOT).split("\\s+"));
    list.removeAll();
    listed =
        libraries.materials().stream()
            .filter(
                entry ->
                    wanted.stream()
                        .allMatch(
                            texts.computeIfAbsent(entry.qualifiedId(), id -> text(entry))
                                ::contains))
            .toList();
    list.setItemCount(listed.size());
    list.select(0);
    compare(list, detail);
  }

  private String text(Material entry) {
    StringBuilder text =
        new StringBuilder(String.join(" ", entry.name(), entry.qualifiedId(), entry.category()));
    libraries.called(entry.library()).forEach(library -> text.append(' ').append(library.name()));
    entry
        .values()
        .forEach(
            (id, value) ->
                text.append(
                    String.join(
                        " ",
                        "",
                        id,
                        libraries.label(id),
                        value.source(),
                        libraries.isText(id) ? value.value() : "")));
    return text.toString().toLowerCase(Locale.ROOT);
  }

  private void compare(Table list, GridTable detail) {
    List<Material> shown =
        Stream.concat(
                ticked.stream(), IntStream.of(list.getSelectionIndices()).mapToObj(listed::get))
            .distinct()
            .limit(MOST_COMPARED)
            .toList();
    detail.show(MaterialGrids.of(shown, libraries), false);
  }
}
