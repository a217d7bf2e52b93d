package org.lacuna.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.catalog.Question;
import org.lacuna.ui.ModelEditor;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;

/**
 * The menu that has each question about a model: the one at the cursor, those in the selected file,
 * or that of the result in front. One that does not apply is disabled, with the reason.
 */
public final class AskMenu extends CompoundContributionItem {
  private record Models(IFile file, List<Symbol> all) {}

  @Override
  protected IContributionItem[] getContributionItems() {
    Optional<Models> models =
        Plugin.page().flatMap(AskMenu::models).filter(found -> !found.all().isEmpty());
    List<IContributionItem> items = new ArrayList<>();
    if (models.isEmpty()) {
      items.add(item("Open or select a model file in a project first", Optional.empty()));
      return items.toArray(IContributionItem[]::new);
    }
    MenuManager options = new MenuManager("With &Options");
    for (Question question : Question.values()) {
      if (question.analysis() instanceof Analysis.OfModel) {
        List<Symbol> fitting =
            models.get().all().stream()
                .filter(model -> !model.objections().containsKey(question))
                .toList();
        Symbol first = models.get().all().get(0);
        fitting.stream()
            .findFirst()
            .ifPresent(
                model ->
                    options.add(
                        Plugin.action(
                            question.title() + "...",
                            () ->
                                Launches.edit(
                                    Request.standard(
                                        models.get().file().getFullPath().toString(),
                                        model.name().orElse(""),
                                        question)))));
        items.add(
            fitting.isEmpty()
                ? item(
                    question.title()
                        + "  ("
                        + (first.source().isEmpty() && first.role() == Symbol.Role.MODEL
                            ? "the model has an error"
                            : first.label()
                                + " "
                                + String.valueOf(first.objections().get(question))
                                    .replaceFirst("(?s)(;|, and|: its).*", ""))
                        + ")",
                    Optional.empty())
                : item(
                    question.title(),
                    Optional.of(
                        () -> new Shortcut(question).launch(models.get().file(), fitting))));
      }
    }
    Request survey =
        Request.standard(
            models.get().file().getFullPath().toString(),
            models.get().all().get(0).role() == Symbol.Role.SURVEY
                ? models.get().all().get(0).name().orElse("")
                : "",
            Question.SURVEY_MODELS);
    items.add(item(Question.SURVEY_MODELS.title(), Optional.of(() -> Launches.launch(survey))));
    options.add(Plugin.action(Question.SURVEY_MODELS.title() + "...", () -> Launches.edit(survey)));
    items.add(new Separator());
    items.add(options);
    return items.toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(String text, Optional<Runnable> effect) {
    Action action =
        Plugin.action(
            text.replace("&", "&&").replace('@', ' '),
            "run",
            () -> effect.ifPresent(Runnable::run));
    action.setEnabled(effect.isPresent());
    return new ActionContributionItem(action);
  }

  private static Optional<Models> models(IWorkbenchPage page) {
    if (page.getSelection() instanceof IStructuredSelection items
        && Adapters.adapt(items.getFirstElement(), IResource.class) instanceof IFile file
        && ModelFiles.isModel(file)) {
      return Optional.of(new Models(file, ModelFiles.models(file)));
    }
    if (page.getActiveEditor() instanceof Askable editor) {
      return editor
          .target()
          .map(
              target ->
                  new Models(
                      target.file(),
                      ModelFiles.model(target.file(), target.model()).stream().toList()));
    }
    return ModelEditor.of(page.getActiveEditor())
        .flatMap(
            editor ->
                editor
                    .file()
                    .map(
                        file ->
                            new Models(
                                file,
                                editor.snapshot().modelAt(editor.selection().getOffset()).stream()
                                    .toList())));
  }
}
