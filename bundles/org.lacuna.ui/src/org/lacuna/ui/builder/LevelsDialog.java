package org.lacuna.ui.builder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.lacuna.model.terms.TableShape;
import org.lacuna.ui.Buttons;

/** Puts the levels of a table's axes in order. */
final class LevelsDialog extends Dialog {
  private final List<TableShape.Factor> before;
  private final List<TableShape.Factor> axes;

  LevelsDialog(Shell parent, List<TableShape.Factor> before) {
    super(parent);
    this.before = before;
    this.axes =
        before.stream()
            .map(axis -> new TableShape.Factor(axis.name(), new ArrayList<>(axis.levels())))
            .toList();
  }

  List<TableShape.Factor> changed() {
    return axes.stream().filter(axis -> !before.contains(axis)).toList();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Order Levels");
    Composite page = (Composite) super.createDialogArea(parent);
    new Label(page, SWT.NONE)
        .setText(
            "The first level is the baseline. Levels that are no numbers get the scores 1, 2, 3, and so on.");
    Combo axis = new Combo(page, SWT.READ_ONLY);
    axis.setItems(axes.stream().map(TableShape.Factor::name).toArray(String[]::new));
    org.eclipse.swt.widgets.List levels =
        new org.eclipse.swt.widgets.List(page, SWT.BORDER | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 200).applyTo(levels);
    IntConsumer show =
        selected -> {
          levels.setItems(axes.get(axis.getSelectionIndex()).levels().toArray(String[]::new));
          levels.setSelection(selected);
        };
    Composite buttons = new Composite(page, SWT.NONE);
    RowLayoutFactory.fillDefaults().applyTo(buttons);
    for (int step : List.of(-1, 1)) {
      Buttons.push(
          buttons,
          step < 0 ? "&Up" : "&Down",
          "",
          () -> {
            int from = levels.getSelectionIndex();
            if (from >= 0 && from + step >= 0 && from + step < levels.getItemCount()) {
              Collections.swap(axes.get(axis.getSelectionIndex()).levels(), from, from + step);
              show.accept(from + step);
            }
          });
    }
    axis.addListener(SWT.Selection, event -> show.accept(0));
    axis.select(0);
    show.accept(0);
    return page;
  }
}
