package org.lacuna.ui.launch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.ui.ModelEditor;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.help.ManualView;

/** The model and the question of a launch, and below them that question's options and no others. */
final class MainTab extends AbstractLaunchConfigurationTab {
  private @Nullable Fields fields;

  private record Fields(
      Combo file,
      Combo model,
      Combo question,
      Label summary,
      Spinner threads,
      Spinner megabytes,
      Button symmetry,
      Button checkpoints,
      Map<Option<?>, Control> options) {
    Question asked() {
      return Question.values()[Math.max(0, question.getSelectionIndex())];
    }

    Request request() {
      Map<String, String> chosen = new HashMap<>();
      for (Option<?> option : Request.fields(asked())) {
        Control field = options.get(option);
        String text =
            field instanceof Button box
                ? (box.getSelection() ? "true" : "")
                : field instanceof Combo list
                    ? (list.getSelectionIndex() > 0 ? list.getText() : "")
                    : ((Text) Objects.requireNonNull(field)).getText();
        if (!text.isBlank()) {
          chosen.put(option.key(), text.strip());
        }
      }
      return new Request(
          file.getText(),
          model.getText(),
          asked(),
          threads.getSelection(),
          megabytes.getSelection(),
          symmetry.getSelection(),
          checkpoints.getSelection(),
          chosen);
    }

    void showOptions() {
      summary.setText(asked().analysis().summary());
      options.forEach((option, field) -> show(field, Request.fields(asked()).contains(option)));
      show(symmetry, asked().about() == Question.About.GENERATORS || asked().isSurvey());
      show(checkpoints, asked().analysis().options().contains(Option.CHECKPOINT));
      Composite page = file.getParent();
      page.layout(true, true);
      if (page.getParent() instanceof ScrolledComposite scrolled) {
        scrolled.setMinSize(page.computeSize(SWT.DEFAULT, SWT.DEFAULT));
      }
    }

    private static void show(Control field, boolean visible) {
      for (Control part : List.of(field, (Control) field.getData())) {
        part.setVisible(visible);
        ((GridData) part.getLayoutData()).exclude = !visible;
      }
    }
  }

  @Override
  public String getName() {
    return "Model";
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 8).spacing(10, 6).applyTo(page);
    ManualView.explain(page, "workbench.md#launching");
    Combo file = row(page, "&File:", p -> new Combo(p, SWT.NONE), "For a survey, a project.");
    Combo model = row(page, "&Model:", p -> new Combo(p, SWT.NONE), "For a survey, its size.");
    Combo question = row(page, "&Question:", p -> new Combo(p, SWT.READ_ONLY), "");
    Label summary = row(page, "", p -> new Label(p, SWT.WRAP), "");
    Map<Option<?>, Control> options = new HashMap<>();
    for (Question any : Question.values()) {
      Request.fields(any)
          .forEach(option -> options.computeIfAbsent(option, key -> field(page, option)));
    }
    Button symmetry = row(page, "", p -> createCheckButton(p, "Use the model's &symmetry"), "");
    Button checkpoints =
        row(page, "", p -> createCheckButton(p, "Keep check&points, and resume from them"), "");
    Fields made =
        new Fields(
            file,
            model,
            question,
            summary,
            row(
                page,
                "&Threads:",
                p -> new Spinner(p, SWT.BORDER),
                "0 takes the number from the preferences."),
            row(
                page,
                "Memory &budget, MB:",
                p -> new Spinner(p, SWT.BORDER),
                "0 takes the amount from the preferences."),
            symmetry,
            checkpoints,
            options);
    row(page, "", p -> new Label(p, SWT.WRAP), "")
        .setText("With 0, threads and memory are those under Window > Preferences > Lacuna.");
    question.setItems(Arrays.stream(Question.values()).map(Question::title).toArray(String[]::new));
    question.addListener(SWT.Modify, event -> made.showOptions());
    made.threads().setMaximum(Preferences.MOST_THREADS);
    made.megabytes().setValues(0, 0, Preferences.MOST_MEGABYTES, 0, 256, 1024);
    file.addListener(
        SWT.Modify,
        event -> {
          String chosen = model.getText();
          model.setItems(
              made.request().modelFile().stream()
                  .filter(ModelFiles::isModel)
                  .flatMap(found -> ModelFiles.models(found).stream())
                  .map(symbol -> symbol.name().orElse(""))
                  .toArray(String[]::new));
          model.setText(chosen);
        });
    fields = made;
    setControl(page);
    // The dialog opens at a size of its own, which would cut off the last rows.
    Rectangle screen = parent.getMonitor().getClientArea();
    parent
        .getShell()
        .setMinimumSize(Math.min(900, screen.width), Math.min(800, screen.height - 30));
  }

  private Control field(Composite page, Option<?> option) {
    if (option.type() == Boolean.class) {
      return row(page, "", p -> createCheckButton(p, option.label()), option.help());
    }
    if (option.type().isEnum()) {
      Combo list = row(page, option.label() + ":", p -> new Combo(p, SWT.READ_ONLY), option.help());
      list.setItems(
          Arrays.stream(option.type().getEnumConstants())
              .map(Object::toString)
              .toArray(String[]::new));
      return list;
    }
    Text text = row(page, option.label() + ":", p -> new Text(p, SWT.BORDER), option.help());
    text.setMessage(option.help().replaceFirst(".*Default: ", "default: "));
    return text;
  }

  /** A field, whose data is its label. */
  private <C extends Control> C row(
      Composite page, String name, Function<Composite, C> make, String hint) {
    Label label = new Label(page, SWT.NONE);
    label.setText(name);
    GridDataFactory.swtDefaults().applyTo(label);
    C control = make.apply(page);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(320, SWT.DEFAULT)
        .applyTo(control);
    control.setData(label);
    control.setToolTipText(hint);
    control.addListener(
        control instanceof Button ? SWT.Selection : SWT.Modify, event -> scheduleUpdateJob());
    return control;
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    Optional<ModelEditor> editor =
        Plugin.page().flatMap(page -> ModelEditor.of(page.getActiveEditor()));
    Request.standard(
            editor.flatMap(ModelEditor::file).map(file -> file.getFullPath().toString()).orElse(""),
            editor
                .flatMap(e -> e.snapshot().modelAt(e.selection().getOffset()))
                .flatMap(Symbol::name)
                .orElse(""),
            Question.HILBERT)
        .write(configuration);
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    Fields shown = Objects.requireNonNull(fields);
    try {
      List<String> files = new ArrayList<>();
      ResourcesPlugin.getWorkspace()
          .getRoot()
          .accept(
              resource ->
                  !ModelFiles.isModel(resource) || files.add(resource.getFullPath().toString()));
      Request request = Request.read(configuration);
      shown.file().setItems(files.toArray(String[]::new));
      shown.file().setText(request.file());
      shown.model().setText(request.model());
      shown.question().select(request.question().ordinal());
      shown.threads().setSelection(request.threads());
      shown.megabytes().setSelection(request.megabytes());
      shown.symmetry().setSelection(request.symmetry());
      shown.checkpoints().setSelection(request.checkpoints());
      shown
          .options()
          .forEach(
              (option, field) -> {
                String text = request.chosen().getOrDefault(option.key(), "");
                if (field instanceof Button box) {
                  box.setSelection(Boolean.parseBoolean(text));
                } else if (field instanceof Combo list) {
                  list.select(text.isEmpty() ? 0 : list.indexOf(option.parse(text).toString()));
                } else {
                  ((Text) field).setText(text);
                }
              });
      shown.showOptions();
    } catch (CoreException | InputException e) {
      setErrorMessage(e.getMessage());
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    Objects.requireNonNull(fields).request().write(configuration);
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    try {
      Request request = Request.read(configuration);
      request.source();
      setErrorMessage(
          request.megabytes() > 0 && request.megabytes() < Preferences.LEAST_MEGABYTES
              ? "Allow at least 64 MB."
              : null);
    } catch (CoreException | InputException e) {
      setErrorMessage(e.getMessage());
    }
    return getErrorMessage() == null;
  }
}
