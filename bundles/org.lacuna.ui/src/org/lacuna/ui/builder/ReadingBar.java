package org.lacuna.ui.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.LinkedTable;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Setting;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.ui.OptionsDialog;

/** The choices of how a data file is read, and of the response. */
final class ReadingBar {
  private final Composite bar;
  private final Consumer<Function<LinkedTable, String>> edit;
  private final Combo response;
  private final Map<Option<?>, Combo> settings = new LinkedHashMap<>();
  private @Nullable Study study;

  /** An edit gives the new text of the models. It runs in a job, so it must touch no widget. */
  ReadingBar(
      Composite parent,
      Consumer<Function<LinkedTable, String>> edit,
      Consumer<Optional<String>> responding) {
    this.bar = new Composite(parent, SWT.NONE);
    this.edit = edit;
    RowLayoutFactory.fillDefaults().wrap(true).center(true).spacing(8).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(bar);
    this.response =
        combo(
            "Res&ponse:",
            "With a response, the models are logit models: their terms are those of its log odds.");
    response.addListener(
        SWT.Selection, event -> responding.accept(chosen(response).stream().findFirst()));
    settings.put(
        DataOptions.COUNT,
        combo("&Counts:", "The column with the counts. If each row is one case, there is none."));
    settings.put(
        DataOptions.WEIGHTS, combo("Wei&ghts:", "A column of known weights, such as exposures."));
    settings.put(
        DataOptions.ABSENT,
        combo("A&bsent cells:", "What a cell with no row, or with the count NA, is."));
    settings.put(
        DataOptions.LAYOUT,
        combo("La&yout:", "One row for each case, a two-way grid, or several columns of counts."));
    settings.put(DataOptions.SHEET, combo("Sheet:", "The sheet of the workbook."));
    settings.forEach(
        (key, combo) ->
            combo.addListener(
                SWT.Selection,
                event -> {
                  List<String> values = chosen(combo);
                  edit.accept(table -> table.withSetting(key, values));
                }));
    ModelRows.button(
        bar,
        "A&xes...",
        "Choose the columns that are axes. The table is summed over the others.",
        this::chooseAxes);
    ModelRows.button(
        bar,
        "&Order...",
        "Scores count the levels in their order, and coefficients compare with the first.",
        this::orderLevels);
    ModelRows.button(
        bar,
        "Options...",
        "Missing values, events and trials, and all else about how the file is read.",
        this::chooseOptions);
  }

  private void chooseOptions() {
    List<Option<?>> others = new ArrayList<>(DataOptions.ALL);
    others.removeAll(settings.keySet());
    others.removeAll(DataOptions.OF_PUBLICATIONS);
    others.removeAll(List.of(DataOptions.AXES, DataOptions.RESPONSE));
    for (LinkedTable linked : Optional.ofNullable(study).flatMap(Study::linked).stream().toList()) {
      List<Setting> given =
          others.stream()
              .map(option -> new Setting(option, linked.setting(option)))
              .filter(Setting::isComplete)
              .toList();
      OptionsDialog.ask(bar.getShell(), others, given)
          .ifPresent(chosen -> edit.accept(table -> table.withSettings(others, chosen)));
    }
  }

  private Combo combo(String label, String help) {
    Composite pair = new Composite(bar, SWT.NONE);
    pair.setLayoutData(new RowData());
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(pair);
    Label name = new Label(pair, SWT.NONE);
    name.setText(label);
    // On the combo, the tip would cover its open list.
    name.setToolTipText(help);
    return new Combo(pair, SWT.READ_ONLY);
  }

  /** The first entry chooses nothing. */
  private static List<String> chosen(Combo combo) {
    return combo.getSelectionIndex() > 0 ? List.of(combo.getText()) : List.of();
  }

  private static void fill(Combo combo, String nothing, List<String> choices, List<String> chosen) {
    List<String> items =
        Stream.concat(
                Stream.of(nothing), Stream.concat(choices.stream(), chosen.stream()).distinct())
            .toList();
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
    }
    combo.select(chosen.isEmpty() ? 0 : items.lastIndexOf(chosen.get(0)));
    combo.getParent().setVisible(items.size() > 1);
    ((RowData) combo.getParent().getLayoutData()).exclude = items.size() == 1;
  }

  void show(Study shown, Optional<String> axis) {
    study = shown;
    fill(
        response,
        "none",
        shown.table().map(terms -> terms.shape().names()).orElse(List.of()),
        axis.stream().toList());
    Map<Option<?>, List<String>> choices =
        Map.of(
            DataOptions.COUNT,
            shown.headings(),
            DataOptions.WEIGHTS,
            shown.headings(),
            DataOptions.ABSENT,
            List.of("zero", "impossible"),
            DataOptions.LAYOUT,
            List.of("cases", "grid", "wide"),
            DataOptions.SHEET,
            shown.sheets());
    settings.forEach(
        (key, combo) ->
            fill(
                combo,
                key.equals(DataOptions.WEIGHTS) ? "none" : "guess",
                choices.getOrDefault(key, List.of()),
                shown.linked().map(table -> table.setting(key)).orElse(List.of())));
  }

  private void chooseAxes() {
    if (study != null) {
      ListSelectionDialog dialog =
          ListSelectionDialog.of(study.headings())
              .title("Axes")
              .message(
                  "Tick the columns that classify the cases. The table is summed over the others.")
              .preselect(
                  study.table().map(terms -> terms.shape().names()).orElse(List.of()).toArray())
              .create(bar.getShell());
      if (dialog.open() == ListSelectionDialog.OK) {
        edit.accept(
            table ->
                table.withSetting(
                    DataOptions.AXES,
                    Arrays.stream(dialog.getResult()).map(Object::toString).toList()));
      }
    }
  }

  private void orderLevels() {
    for (TableTerms table : Optional.ofNullable(study).flatMap(Study::table).stream().toList()) {
      LevelsDialog dialog = new LevelsDialog(bar.getShell(), table.shape().axes());
      if (dialog.open() == LevelsDialog.OK) {
        dialog
            .changed()
            .forEach(axis -> edit.accept(linked -> linked.withLevels(axis.name(), axis.levels())));
      }
    }
  }
}
