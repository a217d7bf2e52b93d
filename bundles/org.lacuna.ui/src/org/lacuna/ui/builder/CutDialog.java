package org.lacuna.ui.builder;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.lacuna.model.options.Assignment;
import org.lacuna.model.options.ClassLimits;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.LevelOrder;
import org.lacuna.model.terms.Statistic;
import org.lacuna.model.terms.TableShape;

/** Cuts a column of numbers into classes. It shows those as their limits are typed. */
final class CutDialog extends Dialog {
  private final List<String> columns;
  private final Optional<TableShape> shape;
  private Optional<ClassLimits> limits = Optional.empty();

  /** The shape is missing if the table is too large as it is read. */
  CutDialog(Shell parent, List<String> columns, Optional<TableShape> shape) {
    super(parent);
    this.columns = columns;
    this.shape = shape;
  }

  /** It takes the place of an earlier cut of that column. */
  Change change() {
    ClassLimits chosen = limits.orElseThrow();
    return Change.announced(
        chosen.axis() + " is now cut into classes",
        linked -> linked.withRecoding(chosen.axis(), chosen.setting(), List.of()));
  }

  private String range(String column) {
    return shape.stream()
        .flatMap(known -> known.axes().stream())
        .filter(axis -> axis.name().equals(column) && Statistic.areNumbers(axis.levels()))
        .map(axis -> LevelOrder.sorted(axis.levels()))
        .map(
            levels ->
                "Its numbers run from "
                    + levels.get(0)
                    + " to "
                    + levels.get(levels.size() - 1)
                    + ".")
        .findFirst()
        .orElse("");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Cut into Classes");
    Composite page = (Composite) super.createDialogArea(parent);
    new Label(page, SWT.NONE).setText("&Column:");
    Combo column = new Combo(page, SWT.READ_ONLY);
    column.setItems(columns.toArray(String[]::new));
    column.select(0);
    new Label(page, SWT.NONE).setText("The &numbers at which a new class starts, as in 30, 50:");
    Text field = new Text(page, SWT.BORDER);
    GridDataFactory.fillDefaults().applyTo(field);
    Label classes = new Label(page, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, true).hint(420, 70).applyTo(classes);
    classes.setText(range(column.getText()));
    Listener read =
        event -> {
          String said;
          try {
            limits =
                Optional.of(
                    ClassLimits.of(Assignment.typed(column.getText()) + " = " + field.getText()));
            said = "Classes:  " + String.join(",  ", limits.get().classes());
          } catch (InputException unfinished) {
            limits = Optional.empty();
            said = "Enter rising numbers with commas between them.";
          }
          classes.setText(range(column.getText()) + "\n" + said);
          getButton(OK).setEnabled(limits.isPresent());
        };
    column.addListener(SWT.Selection, read);
    field.addListener(SWT.Modify, read);
    return page;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setEnabled(false);
  }
}
