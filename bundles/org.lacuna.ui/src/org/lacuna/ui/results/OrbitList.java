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
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.lacuna.io.export.Exports;
import org.lacuna.io.export.Format;
import org.lacuna.io.report.Listing;
import org.lacuna.io.report.OrbitFilter;
import org.lacuna.model.terms.Words;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.help.ManualView;

/**
 * Any result's orbits, as a tree that makes only the rows that are seen. Filtering and sorting are
 * done in a job.
 */
public final class OrbitList {
  private static final int MEASURED_ROWS = 60;
  private final Tree tree;
  private final Consumer<String> counted;
  private Optional<Shown> shown = Optional.empty();
  private List<Listing.Column> columns = List.of();
  private List<Listing.Entry> rows = List.of();
  private Optional<Job> pending = Optional.empty();
  private int generation;

  /** The consumer is told how many orbits are shown, as in "5 of 21". */
  public OrbitList(Composite parent, Consumer<String> counted) {
    this.counted = counted;
    this.tree = new Tree(parent, SWT.FULL_SELECTION | SWT.MULTI | SWT.VIRTUAL);
    tree.setHeaderVisible(true);
    tree.addListener(
        SWT.SetData,
        event -> {
          if (event.item instanceof TreeItem item
              && item.getParentItem() == null
              && event.index < rows.size()) {
            set(item, new OrbitRow.Whole(rows.get(event.index)));
          }
        });
    tree.addListener(SWT.Expand, event -> expand((TreeItem) event.item));
    tree.addListener(SWT.Resize, event -> stretch());
    tree.addListener(
        SWT.Selection,
        event -> {
          Object row = event.item == null ? null : event.item.getData();
          if (row instanceof OrbitRow.Single single) {
            shown.orElseThrow().select(single.element());
          } else if (row instanceof OrbitRow.Whole whole) {
            shown.orElseThrow().select(shown.orElseThrow().representative(whole.orbit()));
          }
        });
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    tree.setMenu(menu.createContextMenu(tree));
  }

  public Tree tree() {
    return tree;
  }

  private Listing listing() {
    return shown.flatMap(Shown::listing).orElseThrow();
  }

  /** The selected rows, in the order in which they are shown. */
  private List<Listing.Entry> selection() {
    List<Listing.Entry> selected = new ArrayList<>();
    if (tree.getSelectionCount() >= rows.size() && rows.size() > OrbitRow.PAGE) {
      return rows;
    }
    for (TreeItem item : tree.getSelection()) {
      if (item.getParentItem() == null) {
        selected.add(rows.get(tree.indexOf(item)));
      } else if (item.getData() instanceof OrbitRow.Single single) {
        selected.add(single.entry());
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
        List.of(Format.CSV, Format.LATEX, Format.FOUR_TI_TWO),
        (format, progress, out) -> {
          if (format == Format.FOUR_TI_TWO) {
            Exports.vectors(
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
      List<Listing.Entry> chosen = selection().isEmpty() ? rows : selection();
      List<Listing.Column> seen = columns;
      new Exportable(
              "",
              "",
              List.of(),
              (format, progress, out) -> Exports.tabbed(Listing.grid(seen, chosen), out))
          .copy(Format.CSV, tree);
    }
  }

  /** The commands for copying and exporting, and sorting for those without a mouse. */
  private void fill(IMenuManager menu) {
    if (columns.isEmpty()) {
      return;
    }
    List<Listing.Entry> selected = selection();
    if (!selected.isEmpty()) {
      exportable(Words.count(selected.size(), "Selected Row"), selected).contribute(menu, tree);
    }
    exportable(Words.count(rows.size(), "Shown Row"), rows).contribute(menu, tree);
    shown.orElseThrow().exportable().contribute(menu, tree);
    MenuManager sorting = new MenuManager("&Sort By");
    for (TreeColumn column : tree.getColumns()) {
      sorting.add(Plugin.action(column.getText(), () -> sortBy(column)));
    }
    menu.add(sorting);
  }

  /** Shows a result, or follows its selection if it is shown already. */
  public void show(Optional<Shown> result) {
    if (result.equals(shown)) {
      revealSelection();
      return;
    }
    shown = result;
    rows = List.of();
    tree.removeAll();
    Arrays.stream(tree.getColumns()).forEach(TreeColumn::dispose);
    columns = result.flatMap(Shown::listing).map(Listing::allColumns).orElse(List.of());
    GC measuring = new GC(tree);
    for (Listing.Column column : columns) {
      TreeColumn header = new TreeColumn(tree, column.number().isPresent() ? SWT.RIGHT : SWT.LEFT);
      header.setText(Words.capitalised(column.header()));
      ManualView.define(column.header(), header::setToolTipText);
      List<Listing.Entry> all = listing().entries();
      int widest = measuring.stringExtent(header.getText()).x + 14;
      for (int r = all.size() - 1;
          r >= 0 && tree.getColumnCount() < columns.size();
          r -= 1 + all.size() / MEASURED_ROWS) {
        widest =
            Math.max(
                widest,
                measuring.stringExtent(column.text().apply(all.get(r))).x
                    + (tree.getColumnCount() == 1 ? 24 : 0));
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
    if (!columns.isEmpty() && tree.getColumnCount() == columns.size()) {
      int others =
          Arrays.stream(tree.getColumns())
              .limit(columns.size() - 1L)
              .mapToInt(TreeColumn::getWidth)
              .sum();
      tree.getColumn(columns.size() - 1)
          .setWidth(Math.max(560, tree.getClientArea().width - others));
    }
  }

  public void filter(String text) {
    if (shown.isPresent() && !shown.get().filter().equals(text)) {
      shown.get().filter(text);
      refresh();
    }
  }

  private void sortBy(TreeColumn column) {
    boolean down = column.equals(tree.getSortColumn()) && tree.getSortDirection() == SWT.UP;
    tree.setSortColumn(column);
    tree.setSortDirection(down ? SWT.DOWN : SWT.UP);
    refresh();
  }

  private void refresh() {
    int wanted = ++generation;
    pending.ifPresent(Job::cancel);
    if (columns.isEmpty()) {
      counted.accept("");
      return;
    }
    List<Listing.Entry> all = listing().entries();
    OrbitFilter filter = new OrbitFilter(shown.orElseThrow().filter(), columns);
    boolean isSorted = tree.getSortColumn() != null;
    Listing.Column order = columns.get(isSorted ? tree.indexOf(tree.getSortColumn()) : 0);
    boolean down = isSorted && tree.getSortDirection() == SWT.DOWN;
    pending =
        Optional.of(
            Plugin.background(
                "Sorting orbits",
                tree,
                progress ->
                    order.sorted(
                        all.stream()
                            .takeWhile(row -> !progress.isCancelled())
                            .filter(filter)
                            .toList(),
                        down),
                found -> {
                  if (wanted == generation) {
                    rows = found;
                    tree.removeAll();
                    tree.setItemCount(rows.size());
                    counted.accept(
                        (rows.size() == all.size() ? "" : Words.count(rows.size()) + " of ")
                            + Words.count(all.size(), "orbit"));
                    if (!revealSelection() && !rows.isEmpty()) {
                      shown.orElseThrow().select(shown.orElseThrow().representative(rows.get(0)));
                    }
                    if (isSorted && !rows.isEmpty()) {
                      tree.setTopItem(tree.getItem(0));
                    }
                  }
                }));
  }

  /**
   * Marks the row of the selected orbit, unless it or one of its members is marked. Tells whether
   * there is such a row.
   */
  private boolean revealSelection() {
    int orbit = shown.flatMap(Shown::selected).map(element -> element.orbit().number()).orElse(0);
    if (tree.getSelectionCount() > 1
        || Arrays.stream(tree.getSelection())
            .anyMatch(
                item -> item.getData() instanceof OrbitRow row && row.orbit().number() == orbit)) {
      return true;
    }
    OptionalInt row =
        IntStream.range(0, rows.size()).filter(r -> rows.get(r).number() == orbit).findFirst();
    tree.deselectAll();
    row.ifPresent(r -> tree.setSelection(tree.getItem(r)));
    return row.isPresent();
  }

  private void set(TreeItem item, OrbitRow row) {
    item.setData(row);
    if (row instanceof OrbitRow.Whole) {
      item.setText(
          columns.stream().map(column -> column.text().apply(row.orbit())).toArray(String[]::new));
    } else {
      item.setText(columns.size() - 1, row.toString());
    }
    if (!(row instanceof OrbitRow.Single) && listing().opens(row.orbit())) {
      item.setItemCount(1);
    }
  }

  private void expand(TreeItem item) {
    TreeItem waiting = item.getItem(0);
    Listing listing = listing();
    if (waiting.getData() == null && item.getData() instanceof OrbitRow row) {
      waiting.setText(columns.size() - 1, "working…");
      Plugin.background(
          "Listing elements",
          waiting,
          progress -> row.children(listing, progress),
          children -> {
            item.setItemCount(children.size());
            for (int c = 0; c < children.size(); c++) {
              set(item.getItem(c), children.get(c));
            }
          });
    }
  }
}
