package org.lacuna.ui.builder;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.language.ide.LinkedTable;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.Formula;
import org.lacuna.model.text.Words;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.layout.SectionPicture;
import org.lacuna.reports.results.WholeAnalysis;
import org.lacuna.ui.DoubtLinks;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.help.ManualView;
import org.lacuna.ui.pictures.PictureCanvas;
import org.lacuna.ui.results.ActiveResult;
import org.lacuna.ui.results.PictureMenu;
import org.lacuna.ui.wizards.ImportWizard;

/**
 * Shows a data file as a labelled table, beside the terms to tick and above the models so far. It
 * never writes the data file.
 */
public final class ModelBuilder extends EditorPart {
  private final IResourceChangeListener listener = this::changed;
  private final Deque<Function<LinkedTable, String>> edits = new ArrayDeque<>();
  private @Nullable Parts parts;
  private Optional<String> response = Optional.empty();
  private boolean hasResponse;
  private boolean isLoading;
  private boolean isStale;
  private String refusal = "";

  private record Parts(
      Composite page,
      ReadingBar reading,
      DoubtLinks doubts,
      Link message,
      TermTree terms,
      Label formula,
      Button fit,
      PictureCanvas counts,
      ModelRows rows) {}

  /**
   * A study, the response that it has, the text that was read, and the text to save if an edit has
   * been accepted.
   */
  private record Loaded(
      Study study,
      Optional<String> response,
      String before,
      Optional<String> text,
      Optional<String> refusal) {}

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    IFile own = input.getAdapter(IFile.class);
    if (own == null && !(input instanceof IURIEditorInput)) {
      throw new PartInitException("This table is not in a file. Save it to one, and open that.");
    }
    try {
      setInput(
          own != null
              ? input
              : new FileEditorInput(
                  ModelFiles.copied(Path.of(((IURIEditorInput) input).getURI()))));
    } catch (InputException e) {
      throw new PartInitException(String.valueOf(e.getMessage()), e);
    }
    setPartName(getEditorInput().getName());
  }

  private IFile data() {
    return getEditorInput().getAdapter(IFile.class);
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(page);
    ManualView.explain(page, "workbench.md#building-models");
    ReadingBar reading = new ReadingBar(page, this::edit, this::respond);
    DoubtLinks doubts =
        new DoubtLinks(
            page,
            setting -> {
              if (setting.option().equals(DataOptions.RESPONSE)) {
                respond(setting.values().stream().findFirst());
              } else {
                edit(linked -> linked.with(setting));
              }
            });
    Link message = new Link(page, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(message);
    message.addListener(SWT.Selection, event -> follow(event.text));
    SashForm across = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(across);
    Composite left = new Composite(across, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(left);
    TermTree terms = new TermTree(left, this::showFormula);
    Label formula = new Label(left, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(formula);
    Button fit =
        ModelRows.button(
            left,
            "Fit This &Model",
            "Adds the ticked terms as a row of the comparison.",
            this::fit);
    GridDataFactory.fillDefaults().applyTo(fit);
    fit.setEnabled(false);
    SashForm down = new SashForm(across, SWT.VERTICAL);
    PictureCanvas counts = new PictureCanvas(down, Picture.note("Reading…"));
    PictureMenu.install(
        counts, menu -> PictureMenu.addFigure(menu, counts, counts.picture(), "counts"));
    ModelRows rows = new ModelRows(down, this::edit, terms::tick);
    across.setWeights(24, 76);
    down.setWeights(48, 52);
    parts = new Parts(page, reading, doubts, message, terms, formula, fit, counts, rows);
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            IWorkbenchCommandConstants.EDIT_COPY,
            new ActionHandler(Plugin.action("Copy", rows::copy)));
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    load();
  }

  private Parts parts() {
    return Objects.requireNonNull(parts);
  }

  private void changed(IResourceChangeEvent event) {
    IResourceDelta folder = event.getDelta().findMember(data().getParent().getFullPath());
    if (folder != null
        && Arrays.stream(folder.getAffectedChildren())
            .anyMatch(child -> child.getFlags() != IResourceDelta.MARKERS)) {
      Plugin.later(
          () -> {
            if (!data().exists()) {
              getSite().getPage().closeEditor(this, false);
            } else if (!parts().page().isDisposed()) {
              load();
            }
          });
    }
  }

  private void follow(String link) {
    if (link.equals("import")) {
      new ImportWizard.Launcher().open(data().getLocation());
    } else {
      Plugin.open(Study.fileOf(data()));
    }
  }

  private void respond(Optional<String> axis) {
    response = axis;
    hasResponse = true;
    refusal = "";
    load();
  }

  private void fit() {
    Formula formula = parts().terms().formula();
    if (!parts().rows().select(formula)) {
      // A second press may come before the row of the first is shown.
      edit(
          linked ->
              linked.table().getFormulas().stream()
                      .anyMatch(known -> known.getText().strip().equals(formula.text()))
                  ? linked.text()
                  : linked.withFormula(formula.text()));
    }
  }

  /** Edits are made one after the other, each on the text that the one before has left. */
  private void edit(Function<LinkedTable, String> change) {
    edits.add(change);
    load();
  }

  private void load() {
    isStale = isLoading;
    if (isLoading) {
      return;
    }
    isLoading = true;
    Optional<Function<LinkedTable, String>> change = Optional.ofNullable(edits.poll());
    Optional<Optional<String>> chosen = Optional.of(response).filter(any -> hasResponse);
    IFile data = data();
    Plugin.background(
        "Fitting the models",
        parts().page(),
        progress -> read(data, chosen, change, progress),
        loaded -> show(loaded, change),
        this::loadNext);
  }

  /** Whatever has become of the last load, later edits are still made. */
  private void loadNext() {
    isLoading = false;
    if (isStale || !edits.isEmpty()) {
      load();
    }
  }

  /** An edit is refused if it would spoil models that work. */
  private static Loaded read(
      IFile data,
      Optional<Optional<String>> chosen,
      Optional<Function<LinkedTable, String>> change,
      Progress progress) {
    String text = Study.textOf(data);
    Optional<String> axis =
        chosen
            .or(
                () ->
                    LinkedTable.responses(Plugin.services().language().parse(text), data.getName())
                        .stream()
                        .findFirst())
            .flatMap(found -> found);
    Study before = Study.of(data, text, axis, progress);
    Optional<String> edited = change.flatMap(edit -> before.linked().map(edit));
    Study after = edited.map(changed -> Study.of(data, changed, axis, progress)).orElse(before);
    boolean spoils =
        !after.problem().isEmpty()
            && before.problem().isEmpty()
            && (!before.rows().isEmpty()
                || !after
                    .linked()
                    .map(linked -> linked.table().getFormulas().isEmpty())
                    .orElse(false));
    return spoils
        ? new Loaded(
            before,
            axis,
            text,
            Optional.empty(),
            Optional.of("That change was not made: " + after.problem()))
        : new Loaded(after, axis, text, edited, Optional.empty());
  }

  /** An edit of a text that has been typed in meanwhile is made again, on the new one. */
  private void show(Loaded loaded, Optional<Function<LinkedTable, String>> change) {
    Study study = loaded.study();
    if (loaded
        .text()
        .filter(text -> !ModelFiles.replace(study.file(), loaded.before(), text))
        .isPresent()) {
      change.ifPresent(edits::addFirst);
      return;
    }
    refusal = loaded.refusal().orElse(loaded.text().isPresent() ? "" : refusal);

    if (!hasResponse) {
      response = loaded.response();
      hasResponse = true;
    }
    Parts shown = parts();
    shown.reading().show(study, response);
    shown.terms().show(study.table());
    shown.rows().show(study);
    shown.fit().setEnabled(study.table().isPresent());
    shown
        .counts()
        .show(
            study
                .table()
                .<Picture>map(table -> new SectionPicture(WholeAnalysis.counts(table)))
                .orElseGet(() -> Picture.note(study.problem() + ".")));
    List<String> lines = new ArrayList<>();
    if (!refusal.isEmpty()) {
      lines.add("⚠ " + DoubtLinks.plain(refusal) + ".");
    }
    List<Assumption> assumed = study.assumptions();
    shown.doubts().show(assumed, true);
    assumed.stream()
        .filter(note -> note.weight() == Assumption.Weight.NOTABLE)
        .limit(3)
        .forEach(note -> lines.add(DoubtLinks.plain(Words.capitalised(note.text())) + "."));
    lines.add(
        (study.file().exists()
                ? "The models are kept <a href=\"text\">as text</a>."
                : "Tick the terms of a model, and fit it.")
            + " For a matrix, published margins or a copy of the counts, <a href=\"import\">import the file</a>.");
    shown.message().setText(String.join("\n", lines));
    shown.page().layout(true, true);
  }

  private void showFormula() {
    String text = parts().terms().formula().text();
    parts()
        .formula()
        .setText(
            ("~ " + (text.length() > 140 ? text.substring(0, 140) + "…" : text))
                .replace("&", "&&"));
    parts().formula().getParent().layout();
  }

  @Override
  public void setFocus() {
    parts().terms().control().setFocus();
    ActiveResult.makeRoom(getSite().getPage());
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    super.dispose();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // Each change is saved as it is made.
  }

  @Override
  public void doSaveAs() {
    // Not allowed: the models are a file of their own.
  }
}
