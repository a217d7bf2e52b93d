package org.lacuna.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.lacuna.model.files.VectorFile;
import org.lacuna.model.text.Words;
import org.lacuna.reports.export.Exports;
import org.lacuna.reports.layout.Destination;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.layout.OrbitFilter;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.help.ManualView;

/**
 * Any result's orbits, as a table that makes only the rows that are seen. Filtering and sorting are
 * done in a job. An orbit opens into rows of the same table, since a tree of many rows takes
 * minutes to empty.
 */
public final class OrbitList {
  private static final int MEASURED_ROWS = 60;
  private static final int ARROW_WIDTH = 24;
  private final Table table;
  private final Consumer<String> counted;
  private Optional<OpenResult> shown = Optional.empty();
  private List<Listing.Column> columns = List.of();
  private List<Listing.Entry> orbits = List.of();
  private final List<OrbitRow> rows = new ArrayList<>();
  private Optional<Job> pending = Optional.empty();
  private int generation;

  /** The consumer is told how many orbits are shown, as in "5 of 21". */
  public OrbitList(Composite parent, Consumer<String> counted) {
    this.counted = counted;
    this.table = new Table(parent, SWT.FULL_SELECTION | SWT.MULTI | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          if (event.index >= 0 && event.index < rows.size()) {
            ((TableItem) event.item).setText(texts(event.index));
          }
        });
    table.addListener(SWT.Resize, event -> stretch());
    table.addListener(
        SWT.Selection,
        event -> {
          OrbitRow row =
              table.getSelectionCount() == 1 ? rows.get(table.getSelectionIndex()) : null;
          if (row instanceof OrbitRow.Single single) {
            shown.orElseThrow().select(single.element());
          } else if (row instanceof OrbitRow.Whole whole) {
            shown.orElseThrow().select(shown.orElseThrow().representative(whole.orbit()));
          }
        });
    table.addListener(
        SWT.DefaultSelection,
        event -> {
          selection().stream()
              .limit(1)
              .flatMap(row -> listing().destinations(row).stream())
              .findFirst()
              .ifPresent(this::open);
          toggle(table.getSelectionIndex());
        });
    table.addListener(
        SWT.MouseUp,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          if (event.button == 1
              && event.count == 1
              && item != null
              && event.x < item.getBounds(0).x + ARROW_WIDTH) {
            toggle(table.indexOf(item));
          }
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          int at = table.getSelectionIndex();
          if (at >= 0 && event.keyCode == (isOpen(at) ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT)) {
            event.doit = false;
            toggle(at);
          }
        });
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    table.setMenu(menu.createContextMenu(table));
  }

  public Table table() {
    return table;
  }

  private Listing listing() {
    return shown.flatMap(OpenResult::listing).orElseThrow();
  }

  private void open(Destination.OfModel model) {
    OpenedModels.open(model, shown.flatMap(OpenResult::file), table);
  }

  /** The selected rows, in the order in which they are shown. */
  private List<Listing.Entry> selection() {
    List<Listing.Entry> selected = new ArrayList<>();
    for (int at : Arrays.stream(table.getSelectionIndices()).sorted().toArray()) {
      OrbitRow row = rows.get(at);
      if (!(row instanceof OrbitRow.Range)) {
        selected.add(row instanceof OrbitRow.Single single ? single.entry() : row.orbit());
      }
    }
    return selected;
  }

  private Exportable exportable(String what, List<Listing.Entry> chosen) {
    Listing listing = listing();
    List<Listing.Column> seen = columns;
    return new Exportable(
        what,
        shown.orElseThrow().title(),
        listing.labels().isEmpty()
            ? List.of(Format.CSV, Format.LATEX)
            : List.of(Format.CSV, Format.LATEX, Format.FOUR_TI_TWO),
        (format, progress, out) -> {
          if (format == Format.FOUR_TI_TWO) {
            VectorFile.write(
                chosen.stream().map(Listing.Entry::representative).toList(),
                listing.labels().size(),
                out);
          } else {
            Exports.grid(
                format == Format.CSV ? listing.sheet(chosen) : Listing.grid(seen, chosen),
                format,
                out);
          }
        });
  }

  /** Copies the selected rows, or all that are shown if none is, as text with tabs. */
  public void copy() {
    if (!rows.isEmpty()) {
      List<Listing.Entry> chosen = selection().isEmpty() ? orbits : selection();
      List<Listing.Column> seen = columns;
      new Exportable(
              "",
              "",
              List.of(),
              (format, progress, out) -> Exports.tabbed(Listing.grid(seen, chosen), out))
          .copy(Format.CSV, table);
    }
  }

  /** The commands for copying and exporting, and sorting for those without a mouse. */
  private void fill(IMenuManager menu) {
    if (columns.isEmpty()) {
      return;
    }
    List<Listing.Entry> selected = selection();
    if (!selected.isEmpty()) {
      listing()
          .destinations(selected.get(0))
          .forEach(
              model ->
                  menu.add(Plugin.action("Open: " + model.question().title(), () -> open(model))));
      exportable(Words.count(selected.size(), "Selected Row"), selected).contribute(menu, table);
      Exportable.formulas(
          selected.stream()
              .flatMap(row -> listing().formula(row.representative()).stream())
              .toList(),
          menu,
          table);
    }
    exportable(Words.count(orbits.size(), "Shown Row"), orbits).contribute(menu, table);
    shown.orElseThrow().exportable().contribute(menu, table);
    MenuManager sorting = new MenuManager("&Sort By");
    for (TableColumn column : table.getColumns()) {
      sorting.add(Plugin.action(column.getText(), () -> sortBy(column)));
    }
    menu.add(sorting);
  }

  /** Shows a result, or follows its selection if it is shown already. */
  public void show(Optional<OpenResult> result) {
    if (result.equals(shown)) {
      revealSelection();
      return;
    }
    boolean isRefill = shown.isPresent() && result.filter(OpenResult::isRefill).isPresent();
    shown = result;
    if (isRefill) {
      columns = listing().allColumns();
      refresh(true);
      return;
    }
    orbits = List.of();
    rows.clear();
    resize();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    columns = result.flatMap(OpenResult::listing).map(Listing::allColumns).orElse(List.of());
    GC measuring = new GC(table);
    for (Listing.Column column : columns) {
      TableColumn header =
          new TableColumn(
              table,
              column.number().isPresent() && table.getColumnCount() > 0 ? SWT.RIGHT : SWT.LEFT);
      header.setText(Words.capitalised(column.header()));
      ManualView.define(column.header(), header::setToolTipText);
      List<Listing.Entry> all = listing().entries();
      int widest = measuring.stringExtent(header.getText()).x + 14;
      for (int r = all.size() - 1;
          r >= 0 && table.getColumnCount() < columns.size();
          r -= 1 + all.size() / MEASURED_ROWS) {
        widest =
            Math.max(
                widest,
                measuring.stringExtent(column.text().apply(all.get(r))).x
                    + (table.getColumnCount() == 1 ? 24 : 0));
      }
      header.setWidth(widest + 18);
      header.addListener(SWT.Selection, event -> sortBy(header));
    }
    measuring.dispose();
    stretch();
    refresh();
  }

  /** The representatives get the width that is left, and scroll where that is little. */
  private void stretch() {
    if (!columns.isEmpty() && table.getColumnCount() == columns.size()) {
      int others =
          Arrays.stream(table.getColumns())
              .limit(columns.size() - 1L)
              .mapToInt(TableColumn::getWidth)
              .sum();
      table
          .getColumn(columns.size() - 1)
          .setWidth(Math.max(560, table.getClientArea().width - others));
    }
  }

  public void filter(String text) {
    if (shown.isPresent() && !shown.get().filter().equals(text)) {
      shown.get().filter(text);
      refresh();
    }
  }

  private void sortBy(TableColumn column) {
    boolean down = column.equals(table.getSortColumn()) && table.getSortDirection() == SWT.UP;
    table.setSortColumn(column);
    table.setSortDirection(down ? SWT.DOWN : SWT.UP);
    refresh();
  }

  private void refresh() {
    refresh(false);
  }

  private void refresh(boolean keepsPlace) {
    int wanted = ++generation;
    pending.ifPresent(Job::cancel);
    if (columns.isEmpty()) {
      counted.accept("");
      return;
    }
    List<Listing.Entry> all = listing().entries();
    OrbitFilter filter = new OrbitFilter(shown.orElseThrow().filter(), columns);
    boolean isSorted = table.getSortColumn() != null;
    Listing.Column order = columns.get(isSorted ? table.indexOf(table.getSortColumn()) : 0);
    boolean down = isSorted && table.getSortDirection() == SWT.DOWN;
    pending =
        Optional.of(
            Plugin.background(
                "Sorting orbits",
                table,
                progress ->
                    order.sorted(
                        all.stream()
                            .takeWhile(row -> !progress.isCancelled())
                            .filter(filter)
                            .toList(),
                        down),
                found -> {
                  if (wanted == generation) {
                    int top = table.getTopIndex();
                    orbits = found;
                    rows.clear();
                    found.forEach(orbit -> rows.add(new OrbitRow.Whole(orbit)));
                    resize();
                    counted.accept(
                        (rows.size() == all.size() ? "" : Words.count(rows.size()) + " of ")
                            + Words.count(all.size(), listing().noun()));
                    if (!revealSelection() && !rows.isEmpty()) {
                      shown.orElseThrow().select(shown.orElseThrow().representative(orbits.get(0)));
                    }
                    if (keepsPlace || isSorted || table.getSelectionIndex() < 3) {
                      table.setTopIndex(keepsPlace ? top : 0);
                    }
                  }
                }));
  }

  /**
   * Marks the row of the selected orbit, unless it or one of its members is marked. Tells whether
   * there is such a row.
   */
  private boolean revealSelection() {
    int orbit =
        shown.flatMap(OpenResult::selected).map(element -> element.orbit().number()).orElse(0);
    if (Arrays.stream(table.getSelectionIndices())
        .anyMatch(at -> rows.get(at).orbit().number() == orbit)) {
      return true;
    }
    OptionalInt row =
        IntStream.range(0, rows.size())
            .filter(r -> rows.get(r).orbit().number() == orbit)
            .findFirst();
    table.deselectAll();
    row.ifPresent(table::setSelection);
    return row.isPresent();
  }

  private boolean opens(int at) {
    return !(rows.get(at) instanceof OrbitRow.Single) && listing().opens(rows.get(at).orbit());
  }

  private boolean isOpen(int at) {
    return at + 1 < rows.size() && rows.get(at).holds(rows.get(at + 1));
  }

  private String[] texts(int at) {
    OrbitRow row = rows.get(at);
    String[] texts =
        columns.stream()
            .map(column -> row instanceof OrbitRow.Whole ? column.text().apply(row.orbit()) : "")
            .toArray(String[]::new);
    texts[0] = (!opens(at) ? "    " : isOpen(at) ? "▾  " : "▸  ") + texts[0];
    if (!(row instanceof OrbitRow.Whole)) {
      texts[texts.length - 1] = row.toString();
    }
    return texts;
  }

  /** Opens a row or closes it. */
  private void toggle(int at) {
    if (at < 0 || !opens(at)) {
      return;
    }
    OrbitRow row = rows.get(at);
    if (isOpen(at)) {
      rows.removeIf(row::holds);
      relist(at);
      return;
    }
    Listing listing = listing();
    int wanted = generation;
    Plugin.background(
        "Listing elements",
        table,
        progress -> row.children(listing, progress),
        children -> {
          int now = rows.indexOf(row);
          if (wanted == generation && now >= 0 && !isOpen(now)) {
            rows.addAll(now + 1, children);
            relist(now);
          }
        });
  }

  private void relist(int selected) {
    int top = table.getTopIndex();
    resize();
    table.setSelection(selected);
    table.setTopIndex(top);
  }

  /**
   * GTK moves its cursor through every row that is removed under it, which takes seconds. So the
   * cursor goes to the first row, and that is removed last.
   */
  private void resize() {
    if (rows.size() < table.getItemCount()) {
      table.setSelection(0);
      table.setItemCount(Math.max(1, rows.size()));
    }
    table.setItemCount(rows.size());
    table.deselectAll();
    table.clearAll();
  }
}
