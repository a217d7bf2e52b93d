package org.lacuna.ui.launch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.files.InputException;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.editor.ModelEditor;

/** The model, the question and the settings of a launch. */
final class MainTab extends AbstractLaunchConfigurationTab {
  private @Nullable Fields fields;

  private record Fields(
      Combo file,
      Combo model,
      Combo question,
      Combo algorithm,
      Spinner maxDegree,
      Spinner threads,
      Spinner megabytes,
      Button symmetry,
      Button crossCheck,
      Button checkpoints,
      Text spark) {
    Request request() {
      return new Request(
          file.getText(),
          model.getText(),
          Question.values()[Math.max(0, question.getSelectionIndex())],
          Algorithm.values()[Math.max(0, algorithm.getSelectionIndex())],
          threads.getSelection(),
          megabytes.getSelection(),
          symmetry.getSelection(),
          crossCheck.getSelection(),
          checkpoints.getSelection(),
          spark.getText(),
          maxDegree.getSelection());
    }
  }

  @Override
  public String getName() {
    return "Model";
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).spacing(10, 8).applyTo(page);
    Fields made =
        new Fields(
            row(page, "&File:", p -> new Combo(p, SWT.NONE), "for a survey, a project"),
            row(page, "&Model:", p -> new Combo(p, SWT.NONE), "for a survey, its size"),
            row(page, "&Question:", p -> new Combo(p, SWT.READ_ONLY), ""),
            row(page, "A&lgorithm:", p -> new Combo(p, SWT.READ_ONLY), "for Hilbert bases"),
            row(
                page,
                "Greatest &degree:",
                p -> new Spinner(p, SWT.BORDER),
                "in a basis; 0 for all"),
            row(page, "&Threads:", p -> new Spinner(p, SWT.BORDER), "0 uses all cores"),
            row(
                page,
                "Memory &budget:",
                p -> new Spinner(p, SWT.BORDER),
                "MB; 0 allows half of the machine's"),
            row(page, "", p -> createCheckButton(p, "Use the model's &symmetry"), ""),
            row(
                page,
                "",
                p -> createCheckButton(p, "Cross-chec&k by a second, independent method"),
                ""),
            row(page, "", p -> createCheckButton(p, "Keep check&points, and resume from them"), ""),
            row(
                page,
                "Spark mast&er:",
                p -> new Text(p, SWT.BORDER),
                "as in local[4]; empty for none"));
    made.question()
        .setItems(Arrays.stream(Question.values()).map(Question::title).toArray(String[]::new));
    made.algorithm()
        .setItems(
            Arrays.stream(Algorithm.values()).map(Algorithm::toString).toArray(String[]::new));
    made.threads().setMaximum(4096);
    made.maxDegree().setMaximum(Integer.MAX_VALUE);
    made.megabytes().setValues(0, 0, 1 << 23, 0, 256, 1024);
    made.file()
        .addListener(
            SWT.Modify,
            event -> {
              String chosen = made.model().getText();
              made.model()
                  .setItems(
                      made.request().modelFile().stream()
                          .filter(ModelFiles::isModel)
                          .flatMap(file -> ModelFiles.models(file).stream())
                          .map(model -> model.name().orElse(""))
                          .toArray(String[]::new));
              made.model().setText(chosen);
            });
    fields = made;
    setControl(page);
    // The dialog opens at a size of its own, which would cut off the hints and the last rows.
    parent.getShell().setMinimumSize(1000, 770);
  }

  private <C extends Control> C row(
      Composite page, String label, Function<Composite, C> make, String hint) {
    new Label(page, SWT.NONE).setText(label);
    C control = make.apply(page);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(control);
    control.addListener(
        control instanceof Button ? SWT.Selection : SWT.Modify, event -> scheduleUpdateJob());
    new Label(page, SWT.NONE).setText(hint);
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
      shown.algorithm().select(request.algorithm().ordinal());
      shown.maxDegree().setSelection(request.maxDegree());
      shown.threads().setSelection(request.threads());
      shown.megabytes().setSelection(request.megabytes());
      shown.symmetry().setSelection(request.symmetry());
      shown.checkpoints().setSelection(request.checkpoints());
      shown.spark().setText(request.spark());
      shown.crossCheck().setSelection(request.crossCheck());
    } catch (CoreException e) {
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
          request.megabytes() > 0 && request.megabytes() < 64 ? "Allow at least 64 MB." : null);
    } catch (CoreException | InputException e) {
      setErrorMessage(e.getMessage());
    }
    return getErrorMessage() == null;
  }
}
