package org.lacuna.ui.builder;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.lacuna.model.options.MergedLevel;
import org.lacuna.model.options.Setting;
import org.lacuna.model.terms.TableShape;
import org.lacuna.model.text.Words;

/** Makes one level of several. */
final class MergeDialog extends Dialog {
  private final List<TableShape.Factor> axes;
  private TableShape.Factor axis;
  private List<String> parts = List.of();
  private String name = "";

  MergeDialog(Shell parent, List<TableShape.Factor> axes) {
    super(parent);
    this.axes = axes;
    this.axis = axes.get(0);
  }

  /** The new level takes the place of the first of its parts. */
  Change change() {
    Setting setting = new MergedLevel(axis.name(), name, parts).setting();
    List<String> order =
        axis.levels().stream()
            .map(level -> parts.contains(level) ? name : level)
            .distinct()
            .toList();
    return Change.announced(
        Words.listed(parts) + " are now one level, " + name,
        linked -> linked.withRecoding(axis.name(), setting, order));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Merge Levels");
    Composite page = (Composite) super.createDialogArea(parent);
    new Label(page, SWT.NONE).setText("Choose a &variable, and tick the levels that become one:");
    Combo variable = new Combo(page, SWT.READ_ONLY);
    variable.setItems(axes.stream().map(TableShape.Factor::name).toArray(String[]::new));
    Table levels = new Table(page, SWT.CHECK | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 180).applyTo(levels);
    new Label(page, SWT.NONE).setText("&Name of the new level:");
    Text field = new Text(page, SWT.BORDER);
    GridDataFactory.fillDefaults().applyTo(field);
    Listener read =
        event -> {
          parts =
              Arrays.stream(levels.getItems())
                  .filter(TableItem::getChecked)
                  .map(TableItem::getText)
                  .toList();
          field.setMessage(String.join(" or ", parts));
          name = field.getText().isBlank() ? field.getMessage() : field.getText().strip();
          Optional.ofNullable(getButton(OK))
              .ifPresent(button -> button.setEnabled(parts.size() > 1));
        };
    Listener list =
        event -> {
          axis = axes.get(variable.getSelectionIndex());
          levels.removeAll();
          axis.levels().forEach(level -> new TableItem(levels, SWT.NONE).setText(level));
          read.handleEvent(event);
        };
    variable.select(0);
    list.handleEvent(new Event());
    variable.addListener(SWT.Selection, list);
    levels.addListener(SWT.Selection, read);
    field.addListener(SWT.Modify, read);
    return page;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setEnabled(false);
  }
}
