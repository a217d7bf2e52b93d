package org.lacuna.ui.launch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Setting;
import org.lacuna.ui.OptionFields;

/** A question's own options, in a small form. Threads and memory are behind a button. */
final class QuestionDialog extends Dialog {
  /** What {@link #open} gives if the whole form of the launch is wanted. */
  static final int MORE = IDialogConstants.CLIENT_ID;

  private Request request;
  private @Nullable OptionFields fields;
  private @Nullable Label problem;

  QuestionDialog(Shell parent, Request request) {
    super(parent);
    this.request = request;
  }

  /** With what has been entered. */
  Request request() {
    return request;
  }

  private static Label paragraph(Composite page, String text) {
    Label label = new Label(page, SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(540, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Options of " + request.title());
    Composite page = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(10, 6).applyTo(page);
    paragraph(page, request.question().analysis().summary());
    List<Option<?>> options = Request.fields(request.question());
    List<Setting> given = new ArrayList<>();
    for (Option<?> option : options) {
      Optional.ofNullable(request.chosen().get(option.key()))
          .ifPresent(
              text ->
                  given.add(option.set(option.type().isEnum() ? text.replace('_', '-') : text)));
    }
    fields = new OptionFields(page, options, given, () -> {});
    problem = paragraph(page, options.isEmpty() ? "This question has no options of its own." : "");
    return page;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, MORE, "&Threads and Memory...", false);
    createButton(parent, CANCEL, "Cancel", false);
    createButton(parent, OK, "&Run", true);
  }

  @Override
  protected void buttonPressed(int button) {
    if (button != CANCEL) {
      Map<String, String> chosen = new HashMap<>();
      Objects.requireNonNull(fields)
          .settings()
          .forEach(
              setting ->
                  chosen.put(
                      setting.option().key(),
                      setting.values().stream().findFirst().orElse("true")));
      try {
        request.with(chosen).checkOptions();
      } catch (InputException e) {
        Objects.requireNonNull(problem)
            .setText("⚠ " + String.valueOf(e.getMessage()).replace("&", "&&"));
        getShell().pack();
        return;
      }
      request = request.with(chosen);
    }
    setReturnCode(button);
    close();
  }
}
