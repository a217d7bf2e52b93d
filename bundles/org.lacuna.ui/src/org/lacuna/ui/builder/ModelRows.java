package org.lacuna.ui.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.questions.CompareAnalysis;
import org.lacuna.model.terms.Formula;
import org.lacuna.model.terms.Formulas;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.ShownNumber;
import org.lacuna.reports.questions.ComparePresentation;
import org.lacuna.reports.questions.TestPresentation;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.launch.Launches;
import org.lacuna.ui.results.Exportable;
import org.lacuna.ui.results.PictureMenu;

/** The comparison, with a row for each model. */
final class ModelRows {
  /** The place of the column that the comparison's own table lacks. */
  private static final int P_OF_FIT = 3;

  private final Composite page;
  private final Table table;
  private final RunLine line;
  private final Consumer<Change> edit;
  private final Consumer<Study.Row> selecting;
  private @Nullable Study study;

  ModelRows(
      Composite parent, Consumer<Change> edit, Consumer<Study.Row> selecting, Runnable asking) {
    this.edit = edit;
    this.selecting = selecting;
    this.page = TabPage.of(parent);
    this.table = new Table(page, SWT.BORDER | SWT.FULL_SELECTION);
    this.line = new RunLine(page, link -> {});
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 60).applyTo(table);
    table.addListener(SWT.Selection, event -> row().ifPresent(selecting));
    table.addListener(SWT.Resize, event -> shortenLastColumn());
    table.addListener(SWT.DefaultSelection, event -> asking.run());
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL) {
            remove();
          }
        });
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    table.setMenu(menu.createContextMenu(table));
  }

  Control control() {
    return page;
  }

  boolean hasFocus() {
    return table.isFocusControl();
  }

  /** The height at which so many rows are seen. */
  int heightFor(int rows) {
    return table.getHeaderHeight() + rows * table.getItemHeight() + 6;
  }

  /** The commands for the selected row, and for the table. */
  void fill(IMenuManager menu) {
    int at = table.getSelectionIndex();
    if (study == null || at < 0) {
      return;
    }
    menu.add(Plugin.action("&Remove", this::remove));
    if (at > 0) {
      menu.add(Plugin.action("Move &Up", () -> move(at, at - 1)));
    }
    if (at < table.getItemCount() - 1) {
      menu.add(Plugin.action("Move &Down", () -> move(at, at + 1)));
    }
    menu.add(new Separator());
    section().flatMap(Exportable::tables).ifPresent(tables -> tables.contribute(menu, table));
  }

  private Optional<Report.Section> section() {
    return Optional.ofNullable(study)
        .flatMap(
            shown ->
                shown
                    .comparison()
                    .map(
                        answer -> {
                          List<List<String>> rows = new ArrayList<>();
                          for (List<String> own : ComparePresentation.grid(answer).withLabels()) {
                            List<String> cells = new ArrayList<>(own);
                            cells.add(
                                P_OF_FIT,
                                rows.isEmpty()
                                    ? "p of fit\n(exact)"
                                    : TestPresentation.exactP(
                                        Optional.ofNullable(
                                            shown
                                                .rows()
                                                .get(rows.size() - 1)
                                                .saved()
                                                .get(Question.TEST))));
                            rows.add(cells);
                          }
                          return Report.Section.of(
                              "Models",
                              List.of(Grid.listing(rows.get(0), rows.subList(1, rows.size()))));
                        }));
  }

  /** Copies the comparison as text. */
  void copy() {
    section().ifPresent(section -> PictureMenu.copyAsText(List.of(section), table));
  }

  private void move(int from, int to) {
    edit.accept(Change.of(linked -> linked.withExchanged(Math.min(from, to), Math.max(from, to))));
  }

  /** It goes by the label, since an earlier change may still be waiting. */
  private void remove() {
    for (Study.Row row : row().stream().toList()) {
      edit.accept(
          Change.announced(
              row.label() + " has been removed",
              linked -> {
                int at =
                    linked.table().getFormulas().stream()
                        .map(Formulas::label)
                        .toList()
                        .indexOf(row.label());
                return at < 0 ? linked.text() : linked.withoutFormula(at);
              }));
    }
  }

  Optional<Study.Row> row() {
    return Optional.ofNullable(study)
        .filter(any -> table.getSelectionIndex() >= 0)
        .map(shown -> shown.rows().get(table.getSelectionIndex()));
  }

  /** Adds the exact p-value of each model against the one above it. */
  void compareExactly() {
    Study shown = Objects.requireNonNull(study);
    Launches.launchInPlace(
        shown.request(shown.linked().orElseThrow().table(), Question.COMPARE),
        Map.of(CompareAnalysis.SEARCH, "", CompareAnalysis.APPROXIMATE, ""));
  }

  /** The row with a label gets the selection, or else the one in the place of the last. */
  void show(Study shown, Optional<String> label) {
    int named = shown.rows().stream().map(Study.Row::label).toList().indexOf(label.orElse(""));
    int selected =
        named >= 0
            ? named
            : Math.min(shown.rows().size() - 1, Math.max(0, table.getSelectionIndex()));
    int top = table.getTopIndex();
    study = shown;
    table.removeAll();
    for (Grid grid : section().map(Report.Section::grids).orElse(List.of())) {
      for (int c = table.getColumnCount(); c < grid.columnLabels().size(); c++) {
        TableColumn column =
            new TableColumn(
                table, c == 0 || c == grid.columnLabels().size() - 1 ? SWT.LEFT : SWT.RIGHT);
        column.setText(grid.columnLabels().get(c).replace("\n", " \n"));
        column.setToolTipText(
            c == P_OF_FIT
                ? "Whether this model fits the data. Test computes it."
                : c > P_OF_FIT + 2 && c < grid.columnLabels().size() - 1
                    ? "Whether this model and the one above it differ, if they are nested."
                    : null);
      }
      grid.cells()
          .forEach(cells -> new TableItem(table, SWT.NONE).setData(cells.get(cells.size() - 1)));
      for (int c = 0; c < table.getColumnCount(); c++) {
        int column = c;
        List<String> texts =
            ShownNumber.padded(grid.cells().stream().map(cells -> cells.get(column)).toList());
        for (int r = 0; r < texts.size(); r++) {
          table.getItem(r).setText(c, texts.get(r));
        }
      }
    }
    Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    shortenLastColumn();
    table.setTopIndex(top);
    table.setSelection(selected);
    shown
        .comparison()
        .map(Answer::compiled)
        .ifPresent(
            whole ->
                line.show(
                    "", RunLine.runOf(shown, whole.model(), whole.source(), Question.COMPARE)));
  }

  /** A formula that the window cuts off could read as a smaller one, so it ends in dots instead. */
  static String shortened(String formula, Control place, int width) {
    GC measure = new GC(place);
    String shown = formula;
    for (int end = Math.min(300, formula.length() - 1);
        end > 0 && measure.textExtent(shown).x > width;
        end--) {
      shown = formula.substring(0, end) + "…";
    }
    measure.dispose();
    return shown;
  }

  private void shortenLastColumn() {
    int last = table.getColumnCount() - 1;
    int room = table.getClientArea().width;
    for (int c = 0; c < last; c++) {
      room -= table.getColumn(c).getWidth();
    }
    if (last < 1) {
      return;
    }
    int width = Math.max(120, room);
    table.getColumn(last).setWidth(width);
    for (TableItem item : table.getItems()) {
      item.setText(last, shortened((String) item.getData(), table, width - 12));
    }
  }

  /** Selects the row of a model, if there is one. */
  void select(Formula formula) {
    List<Study.Row> rows = study == null ? List.of() : study.rows();
    OptionalInt found =
        IntStream.range(0, rows.size())
            .filter(r -> rows.get(r).formula().isSameAs(formula))
            .findFirst();
    found.ifPresent(
        at -> {
          table.setSelection(at);
          selecting.accept(rows.get(at));
        });
  }
}
