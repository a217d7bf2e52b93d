package org.lacuna.ui.launch;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.catalog.Question;
import org.lacuna.ui.ModelEditor;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;

/** Run As, for the model at the cursor or in a selected file. The extension names the question. */
public final class Shortcut implements ILaunchShortcut, IExecutableExtension {
  private Question question = Question.HILBERT;

  public Shortcut() {}

  Shortcut(Question question) {
    this.question = question;
  }

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    question = Question.valueOf(data.toString());
  }

  @Override
  public void launch(IEditorPart part, String mode) {
    ModelEditor.of(part)
        .ifPresent(
            editor ->
                editor
                    .file()
                    .ifPresentOrElse(
                        file ->
                            launch(
                                file,
                                editor.snapshot().modelAt(editor.selection().getOffset()).stream()
                                    .toList()),
                        () ->
                            Plugin.tell(
                                "Launch",
                                "Results are saved beside their model, in a project. Use File > Save As to put this file in one.")));
  }

  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection items
        && Adapters.adapt(items.getFirstElement(), IResource.class) instanceof IFile file) {
      if (ModelFiles.isModel(file)) {
        launch(file, ModelFiles.models(file));
      } else {
        Launches.launch(file, "", question);
      }
    }
  }

  void launch(IFile file, List<Symbol> models) {
    if (models.isEmpty()) {
      Plugin.tell("Launch", file.getName() + " has no model. Write one such as 'table 3x3x3'.");
    }
    for (Object model : models.size() > 1 ? choose(models) : models.toArray()) {
      Launches.launch(
          file,
          ((Symbol) model).name().orElse(""),
          ((Symbol) model).role() == Symbol.Role.SURVEY ? Question.SURVEY_MODELS : question);
    }
  }

  private Object[] choose(List<Symbol> models) {
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            LabelProvider.createTextProvider(
                model -> ((Symbol) model).label() + "  " + ((Symbol) model).detail()));
    dialog.setTitle(question.title());
    dialog.setMessage("Choose one or more models:");
    dialog.setMultipleSelection(true);
    dialog.setHelpAvailable(false);
    dialog.setElements(models.toArray());
    return dialog.open() == ElementListSelectionDialog.OK ? dialog.getResult() : new Object[0];
  }
}
