package org.lacuna.ui.wizards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Setting;

/**
 * The fields of the import page that are about a table: a tick box for each column, the margins,
 * and what blanks, spellings and absent cells mean.
 */
final class TableFields {
  /**
   * The start of a list's first entry, which leaves the choice to the reader and says what it
   * chose.
   */
  static final String GUESS = "guess";

  static final List<Option<?>> OPTIONS =
      List.of(
          DataOptions.AXES,
          DataOptions.LAYOUT,
          DataOptions.COUNT,
          DataOptions.BLANKS,
          DataOptions.SPELLINGS,
          DataOptions.ABSENT);

  private static final String LINE_SUMS = "all line sums";
  private static final List<String> MODELS = List.of(LINE_SUMS, "~ .", "~ .^2", "~ .^3");

  private final Table columns;
  private final Combo count;
  private final Combo keep;
  private final Combo blanks;
  private final Combo spelling;
  private final Combo absent;
  private boolean ticked;

  TableFields(Composite page, Runnable changed) {
    new Label(page, SWT.NONE).setText("&Axes:");
    this.columns = new Table(page, SWT.CHECK | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).span(1, 5).hint(180, 80).applyTo(columns);
    this.keep = combo(page, "&Margins:", SWT.NONE, MODELS);
    keep.setToolTipText(
        "As in [Hair Eye] [Sex], or ~ Hair*Eye + Sex. Independence is ~ . and all two-way margins are ~ .^2.");
    new Label(page, SWT.NONE);
    this.count = combo(page, "&Counts:", SWT.READ_ONLY, List.of(GUESS));
    count.select(0);
    keep.select(0);
    new Label(page, SWT.NONE);
    this.blanks =
        combo(
            page,
            "Blank &labels:",
            SWT.READ_ONLY,
            List.of("decide from the file", "repeat the label above", "are missing values"));
    new Label(page, SWT.NONE);
    this.spelling =
        combo(
            page,
            "Spellin&gs:",
            SWT.READ_ONLY,
            List.of("decide from the file", "merge Hill and HILL", "keep Hill and HILL apart"));
    new Label(page, SWT.NONE);
    this.absent =
        combo(
            page,
            "Absen&t cells:",
            SWT.READ_ONLY,
            List.of("are zero if they have no row", "are zero, also if NA", "are impossible"));
    absent.setToolTipText(
        "Cells with no row, or with the count NA. Impossible cells are structural zeros, and take no part in a fit.");
    absent.select(0);
    blanks.select(0);
    spelling.select(0);
    columns.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            ticked = true;
            changed.run();
          }
        });
    List.of(keep, count, blanks, spelling, absent)
        .forEach(
            field ->
                field.addListener(
                    field.equals(keep) ? SWT.Modify : SWT.Selection, event -> changed.run()));
  }

  static Combo combo(Composite page, String label, int style, List<String> items) {
    new Label(page, SWT.NONE).setText(label);
    Combo combo = new Combo(page, style);
    combo.setItems(items.toArray(String[]::new));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    return combo;
  }

  String keep() {
    return keep.isEnabled() && !keep.getText().equals(LINE_SUMS) ? keep.getText() : "";
  }

  /** Until the user ticks a box, the reader chooses the axes. */
  List<Setting> settings(ImportInput.Kind kind) {
    List<String> axes =
        Arrays.stream(columns.getItems())
            .filter(item -> ticked && columns.isEnabled() && item.getChecked())
            .map(TableItem::getText)
            .toList();
    List<Setting> settings =
        new ArrayList<>(
            List.of(
                new Setting(DataOptions.AXES, axes),
                DataOptions.LAYOUT.set(kind.layout().name()),
                DataOptions.BLANKS.set(
                    DataOptions.Blanks.values()[blanks.getSelectionIndex()].name()),
                DataOptions.SPELLINGS.set(
                    DataOptions.Spelling.values()[spelling.getSelectionIndex()].name()),
                DataOptions.ABSENT.set(
                    DataOptions.Absent.values()[absent.getSelectionIndex()].name())));
    if (count.getSelectionIndex() > 0) {
      settings.add(DataOptions.COUNT.set(count.getText()));
    }
    return settings;
  }

  void enableFor(ImportInput.Kind kind) {
    List.of(columns, keep)
        .forEach(
            field ->
                field.setEnabled(kind.isTable() && kind.compareTo(ImportInput.Kind.PUBLISHED) < 0));
    List.of(count, blanks, spelling, absent).forEach(field -> field.setEnabled(kind.isTable()));
  }

  /**
   * Shows the file's columns and where its counts are, and tells whether choices had been made
   * among other ones.
   */
  boolean show(Map<String, Boolean> found, String counts) {
    boolean other =
        !Arrays.stream(columns.getItems())
            .map(TableItem::getText)
            .toList()
            .equals(List.copyOf(found.keySet()));
    boolean stale = other && (ticked || count.getSelectionIndex() > 0);
    if (other) {
      ticked = false;
      columns.removeAll();
      found.keySet().forEach(name -> new TableItem(columns, SWT.NONE).setText(name));
      count.setItems(
          Stream.concat(Stream.of(GUESS), found.keySet().stream()).toArray(String[]::new));
      count.select(0);
    }
    if (count.getSelectionIndex() == 0) {
      showGuess(count, counts);
    }
    for (TableItem item : ticked ? new TableItem[0] : columns.getItems()) {
      item.setChecked(found.getOrDefault(item.getText(), false));
    }
    return stale;
  }

  static void showGuess(Combo list, String guess) {
    boolean isChosen = list.getText().equals(list.getItem(0));
    String text = guess.isEmpty() ? GUESS : GUESS + ": " + guess;
    if (!text.equals(list.getItem(0))) {
      list.setItem(0, text);
      if (isChosen) {
        list.select(0);
      }
    }
  }
}
