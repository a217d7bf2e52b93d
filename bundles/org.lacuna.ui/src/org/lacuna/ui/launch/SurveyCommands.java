package org.lacuna.ui.launch;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.catalog.Question;
import org.lacuna.ui.Plugin;

/** Asks for a survey's size, and launches it into the selected project. */
public final class SurveyCommands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    String command = event.getCommand().getId();
    Question question =
        command.endsWith("Cuts")
            ? Question.SURVEY_CUTS
            : command.endsWith("Tables") ? Question.SURVEY_TABLES : Question.SURVEY_COMPLEXES;
    boolean cuts = question == Question.SURVEY_CUTS;
    boolean tables = question == Question.SURVEY_TABLES;
    Optional<IProject> project =
        Stream.of(
                HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(),
                HandlerUtil.getActiveEditorInput(event))
            .map(chosen -> Adapters.adapt(chosen, IResource.class))
            .filter(Objects::nonNull)
            .map(IResource::getProject)
            .findFirst()
            .or(
                () ->
                    Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                        .filter(IProject::isOpen)
                        .findFirst());
    project.ifPresentOrElse(
        folder -> {
          InputDialog dialog =
              new InputDialog(
                  HandlerUtil.getActiveShell(event),
                  question.title(),
                  (cuts
                          ? "Decide normality for all connected graphs with this many vertices."
                          : tables
                              ? "Decide normality for all tables with up to this many cells."
                              : "Decide normality for all binary hierarchical models with this many variables.")
                      + "\nThe result is saved in "
                      + folder.getName()
                      + ".",
                  cuts ? "6" : tables ? "48" : "5",
                  text -> text.matches("[1-9][0-9]{0,3}") ? null : "Enter a whole number.");
          if (dialog.open() == InputDialog.OK) {
            Launches.launch(
                Request.standard(folder.getFullPath().toString(), dialog.getValue(), question));
          }
        },
        () ->
            Plugin.tell(
                question.title(),
                "A survey is saved in a project. Make one with File > New Project."));
    return null;
  }
}
