package org.lacuna.ui.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.LinkedTable;
import org.lacuna.model.Result;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.questions.CompareAnalysis;
import org.lacuna.model.terms.Formula;
import org.lacuna.model.terms.ModelText;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.questions.ComparePresentation;
import org.lacuna.reports.results.Presentations;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.launch.Launches;
import org.lacuna.ui.launch.Request;
import org.lacuna.ui.results.Exportable;
import org.lacuna.ui.results.PictureMenu;

/**
 * The comparison, with a row for each model, and the questions that can be asked of a row or of
 * all.
 */
final class ModelRows {
  private static final List<Question> OF_A_ROW =
      List.of(Question.TEST, Question.EFFECT, Question.FIT, Question.MARGINS);
  private static final List<String> TITLES =
      List.of("&Test", "Effect&s", "Res&iduals", "Cell Boun&ds");

  private final Table table;
  private final Consumer<Function<LinkedTable, String>> edit;
  private final Consumer<Formula> selecting;
  private final List<Button> buttons = new ArrayList<>();
  private @Nullable Study study;

  ModelRows(
      Composite parent, Consumer<Function<LinkedTable, String>> edit, Consumer<Formula> selecting) {
    this.edit = edit;
    this.selecting = selecting;
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(page);
    this.table = new Table(page, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 60).applyTo(table);
    table.addListener(
        SWT.Selection, event -> row().ifPresent(row -> selecting.accept(row.formula())));
    table.addListener(SWT.Resize, event -> shortenLastColumn());
    table.addListener(SWT.DefaultSelection, event -> ask(Question.TEST));
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL) {
            remove();
          }
        });
    Composite bar = new Composite(page, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(true).spacing(4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(bar);
    for (Question question : OF_A_ROW) {
      buttons.add(
          button(
              bar, TITLES.get(buttons.size()), question.analysis().summary(), () -> ask(question)));
    }
    buttons.add(
        button(
            bar,
            "E&xact Comparison",
            "Adds the exact p-value of each model against the one above it.",
            () -> compare(Optional.empty())));
    buttons.add(button(bar, "Report...", "", this::export));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    table.setMenu(menu.createContextMenu(table));
    buttons.add(button(bar, "More", "", () -> table.getMenu().setVisible(true)));
    buttons.forEach(button -> button.setEnabled(false));
  }

  /** One that opens a menu has no help, since the tip would cover the menu. */
  static Button button(Composite parent, String text, String help, Runnable effect) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(help);
    button.addListener(SWT.Selection, event -> effect.run());
    return button;
  }

  private void fill(IMenuManager menu) {
    int at = table.getSelectionIndex();
    if (study == null || at < 0) {
      return;
    }
    for (CompareAnalysis.Search search :
        List.of(CompareAnalysis.Search.AIC, CompareAnalysis.Search.BIC)) {
      menu.add(
          Plugin.action(
              "Search Backwards by &" + search.name(), () -> compare(Optional.of(search))));
    }
    menu.add(
        Plugin.action(
            "&Effect of Another Term...",
            () -> request(Question.EFFECT).ifPresent(Launches::edit)));
    menu.add(new Separator());
    if (at > 0) {
      menu.add(Plugin.action("Move &Up", () -> move(at, at - 1)));
    }
    if (at < table.getItemCount() - 1) {
      menu.add(Plugin.action("Move &Down", () -> move(at, at + 1)));
    }
    menu.add(Plugin.action("&Remove", this::remove));
    menu.add(new Separator());
    section().flatMap(Exportable::tables).ifPresent(tables -> tables.contribute(menu, table));
    study.report().contribute(menu, table);
  }

  private Optional<Report.Section> section() {
    return Optional.ofNullable(study)
        .flatMap(Study::comparison)
        .map(answer -> Report.Section.of("Models", List.of(ComparePresentation.grid(answer))));
  }

  /** Copies the comparison as text. */
  void copy() {
    section().ifPresent(section -> PictureMenu.copyAsText(List.of(section), table));
  }

  private void move(int from, int to) {
    table.setSelection(to);
    edit.accept(linked -> linked.withExchanged(Math.min(from, to), Math.max(from, to)));
  }

  private void remove() {
    int at = table.getSelectionIndex();
    if (at >= 0) {
      edit.accept(
          linked ->
              at < linked.table().getFormulas().size() ? linked.withoutFormula(at) : linked.text());
    }
  }

  private void export() {
    MenuManager menu = new MenuManager();
    Exportable report = Objects.requireNonNull(study).report();
    report
        .formats()
        .forEach(
            format ->
                menu.add(
                    Plugin.action(
                        "&" + format.title() + "...", () -> report.export(format, table))));
    menu.createContextMenu(table).setVisible(true);
  }

  private Optional<Study.Row> row() {
    return Optional.ofNullable(study)
        .filter(any -> table.getSelectionIndex() >= 0)
        .map(shown -> shown.rows().get(table.getSelectionIndex()));
  }

  private Optional<Request> request(Question question) {
    return row()
        .map(
            row ->
                Request.standard(
                    Objects.requireNonNull(study).file().getFullPath().toString(),
                    row.name(),
                    question));
  }

  /** Opens the saved answer, or starts the run. A question that needs an option opens its form. */
  private void ask(Question question) {
    for (Study.Row row : row().stream().toList()) {
      Result saved = row.saved().get(question);
      if (saved != null && saved.getSource().equals(ModelText.of(row.model()))) {
        Plugin.open(
            ModelFiles.resultOf(Objects.requireNonNull(study).file(), row.name(), question));
      } else if (question == Question.EFFECT && !row.offers().contains(question)) {
        Plugin.tell(
            "Effects",
            "An exact effect needs a term with one parameter, and this model has none. Tick a score of an ordered variable, or choose More > Effect of Another Term. Residuals opens each level's coefficient with its standard error.");
      } else {
        request(question)
            .ifPresent(row.offers().contains(question) ? Launches::launch : Launches::edit);
      }
    }
  }

  /** A search starts from the selected model. */
  private void compare(Optional<CompareAnalysis.Search> search) {
    Study shown = Objects.requireNonNull(study);
    Request all =
        Request.standard(
            shown.file().getFullPath().toString(),
            Objects.toString(shown.linked().orElseThrow().table().getName(), ""),
            Question.COMPARE);
    Launches.launch(
        search.flatMap(any -> request(Question.COMPARE)).orElse(all),
        CompareAnalysis.SEARCH,
        search.map(Object::toString));
  }

  /** A row that is new gets the selection. */
  void show(Study shown) {
    int selected =
        study != null && shown.rows().size() > study.rows().size()
            ? shown.rows().size() - 1
            : Math.min(shown.rows().size() - 1, Math.max(0, table.getSelectionIndex()));
    boolean isFirst = study == null || study.rows().isEmpty();
    study = shown;
    table.removeAll();
    List<List<String>> rows =
        section().map(section -> section.grids().get(0).withLabels()).orElse(List.of());
    for (int r = 0; r < rows.size(); r++) {
      List<String> cells = new ArrayList<>(rows.get(r));
      Result test = r == 0 ? null : shown.rows().get(r - 1).saved().get(Question.TEST);
      cells.add(3, r == 0 ? "exact fit" : test == null ? "–" : Presentations.of(test).figure(test));
      if (r > 0) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setText(cells.toArray(String[]::new));
        item.setData(cells.get(cells.size() - 1));
      }
      for (int c = table.getColumnCount(); c < cells.size(); c++) {
        new TableColumn(table, c == 0 || c == cells.size() - 1 ? SWT.LEFT : SWT.RIGHT)
            .setText(cells.get(c));
      }
    }
    Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    shortenLastColumn();
    table.setSelection(selected);
    row().filter(any -> isFirst).ifPresent(row -> selecting.accept(row.formula()));
    buttons.forEach(button -> button.setEnabled(!shown.rows().isEmpty()));
    buttons.get(OF_A_ROW.size()).setEnabled(shown.rows().size() > 1);
  }

  /** A formula that the window cuts off could read as a smaller one, so it ends in dots instead. */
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
    GC measure = new GC(table);
    for (TableItem item : table.getItems()) {
      String whole = (String) item.getData();
      String shown = whole;
      for (int end = Math.min(300, whole.length() - 1);
          end > 0 && measure.textExtent(shown).x > width - 12;
          end--) {
        shown = whole.substring(0, end) + "…";
      }
      item.setText(last, shown);
    }
    measure.dispose();
  }

  /** Selects the row of a model, and tells whether there is one. */
  boolean select(Formula formula) {
    List<Study.Row> rows = study == null ? List.of() : study.rows();
    OptionalInt found =
        IntStream.range(0, rows.size())
            .filter(r -> rows.get(r).formula().isSameAs(formula))
            .findFirst();
    found.ifPresent(table::setSelection);
    return found.isPresent();
  }
}
