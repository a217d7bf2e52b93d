package org.lacuna.ui.results;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.options.InputException;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.ui.History;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.ResultNames;
import org.lacuna.ui.UnsavedEditor;
import org.lacuna.ui.launch.Askable;
import org.lacuna.ui.pictures.PictureCanvas;

/** Shows a result file, which it never writes. It follows changes to the file and to its model. */
public final class ResultEditor extends UnsavedEditor implements Askable {
  public static final String ID = "org.lacuna.ui.result";

  /** The property that changes when another result is shown. */
  public static final int PROP_SHOWN = 0x7A00;

  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
          partActivated(part);
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
          if (ResultEditor.this.equals(part.getPart(false))) {
            comeForward();
          }
        }
      };
  private final IResourceChangeListener listener = event -> Plugin.later(this::synchronise);
  private @Nullable Composite body;
  private Optional<ResultPage> page = Optional.empty();
  private long stamp;

  private record Loaded(List<OpenResult> results, String problem) {}

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(
        file().filter(ModelFiles::isResult).map(ResultNames::title).orElse(input.getName()));
    site.getPage().addPartListener(parts);
  }

  private void comeForward() {
    if (getSite().getPage().isPartVisible(this)) {
      shown().ifPresent(shown -> ActiveResult.show(shown, getSite().getPage()));
    }
  }

  public Optional<OpenResult> shown() {
    return page.map(ResultPage::shown);
  }

  @Override
  public Optional<Target> target() {
    return page.flatMap(found -> found.notice().target());
  }

  Optional<ResultPage> page() {
    return page;
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return type == IContentOutlinePage.class
        ? type.cast(new ResultOutline(this))
        : super.getAdapter(type);
  }

  private Optional<IFile> file() {
    return Optional.ofNullable(getEditorInput().getAdapter(IFile.class));
  }

  @Override
  public void createPartControl(Composite parent) {
    body = parent;
    DocumentPane.bindKeys(
        getSite(),
        () -> page.map(ResultPage::pane),
        () -> shown().ifPresent(shown -> shown.copy(parent)));
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .applyTo(new PictureCanvas(parent, Picture.note("Opening…")));
    load(parent);
  }

  private void synchronise() {
    if (body == null || body.isDisposed()) {
      return;
    }
    if (file().filter(file -> !file.exists()).isPresent()) {
      getSite().getPage().closeEditor(this, false);
    } else if (file().filter(file -> file.getModificationStamp() != stamp).isPresent()) {
      load(body);
    } else {
      page.ifPresent(found -> found.notice().refresh());
    }
  }

  private void load(Composite parent) {
    stamp = file().map(IFile::getModificationStamp).orElse(0L);
    Plugin.background(
        "Opening " + getPartName(),
        parent,
        progress -> {
          try {
            if (!(getEditorInput() instanceof IURIEditorInput input)) {
              throw new InputException(
                  "This result is not in a file. Save it to one, and open that.");
            }
            Path path = file().map(ModelFiles::path).orElseGet(() -> Path.of(input.getURI()));
            return new Loaded(
                ResultFiles.load(path).stream()
                    .map(
                        result ->
                            new OpenResult(
                                Plugin.services().language().answerOf(result, path.toString()),
                                path.getFileName().toString().replaceFirst("\\..*", "")))
                    .toList(),
                "");
          } catch (InputException | LimitException e) {
            return new Loaded(List.of(), e.getMessage() + ". The file has not been changed.");
          }
        },
        loaded -> show(parent, loaded, 0));
  }

  private void show(Composite parent, Loaded loaded, int index) {
    Arrays.stream(parent.getChildren()).forEach(Control::dispose);
    shown().ifPresent(ActiveResult::forget);
    if (loaded.results().size() > 1) {
      Combo choice = new Combo(parent, SWT.READ_ONLY);
      choice.setItems(
          loaded.results().stream()
              .map(shown -> Question.titleOf(shown.answer()))
              .toArray(String[]::new));
      choice.select(index);
      choice.addListener(
          SWT.Selection,
          event -> {
            int chosen = choice.getSelectionIndex();
            Plugin.later(() -> show(parent, loaded, chosen));
          });
    }
    if (loaded.results().isEmpty()) {
      page = Optional.empty();
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .applyTo(new PictureCanvas(parent, Picture.note(loaded.problem())));
    } else {
      page = Optional.of(new ResultPage(parent, loaded.results().get(index), file()));
      setPartName(
          file()
                  .flatMap(History::time)
                  .map(time -> time.substring("0000-".length()) + " · ")
                  .orElse("")
              + loaded.results().get(index).title());
    }
    parent.layout(true, true);
    firePropertyChange(PROP_SHOWN);
    comeForward();
    if (equals(getSite().getPage().getActivePart())
        && parent.getShell().equals(parent.getDisplay().getActiveShell())) {
      page.ifPresent(ResultPage::setFocus);
    }
  }

  @Override
  public void setFocus() {
    page.ifPresentOrElse(ResultPage::setFocus, () -> Objects.requireNonNull(body).setFocus());
    page.ifPresent(found -> found.notice().refresh());
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    getSite().getPage().removePartListener(parts);
    shown().ifPresent(ActiveResult::forget);
    super.dispose();
  }
}
