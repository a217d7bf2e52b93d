package org.lacuna.ui.results;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.model.Result;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Wording;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.layout.Destination;
import org.lacuna.reports.layout.SideBySide;
import org.lacuna.reports.results.Presentations;
import org.lacuna.ui.History;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.UnsavedEditor;
import org.lacuna.ui.help.ManualView;

/** Two results side by side, with the differences marked. */
public final class ComparisonEditor extends UnsavedEditor {
  private static final String ID = "org.lacuna.ui.comparison";

  private Optional<DocumentPane> pane = Optional.empty();

  private record Pair(String title, IFile left, IFile right) implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Plugin.icon("result");
    }

    @Override
    public String getName() {
      return title + ", compared";
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return left.getName() + " and " + right.getName();
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
      return null;
    }
  }

  /** An earlier comparison of the same files is closed, since either may have changed. */
  static void open(String title, IFile left, IFile right) {
    Pair pair = new Pair(title, left, right);
    for (IWorkbenchPage page : Plugin.page().stream().toList()) {
      try {
        page.closeEditors(page.findEditors(pair, ID, IWorkbenchPage.MATCH_INPUT), false);
        page.openEditor(pair, ID);
      } catch (PartInitException e) {
        ILog.get().log(e.getStatus());
      }
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  private static SideBySide.Side side(IFile file) {
    Result result = ResultFiles.load(ModelFiles.path(file)).get(0);
    OpenResult shown =
        new OpenResult(
            Plugin.services().language().answerOf(result, file.getName()),
            file.getName().replaceFirst("\\..*", ""));
    return new SideBySide.Side(
        shown.title() + ", " + History.time(file).orElse("now"),
        Presentations.forPage(shown.answer(), Wording.SETTINGS),
        result.getSource());
  }

  @Override
  public void createPartControl(Composite parent) {
    Pair pair = (Pair) getEditorInput();
    DocumentPane made =
        new DocumentPane(
            parent,
            Picture.note("Opening…"),
            destination -> {
              if (destination instanceof Destination.OfModel model) {
                OpenedModels.open(model, Optional.of(pair.right()), parent);
              }
            },
            menu -> {});
    pane = Optional.of(made);
    ManualView.explain(parent, "workbench.md#results");
    DocumentPane.bindKeys(
        getSite(),
        () -> pane,
        () -> {
          made.canvas().selection().selectAll();
          PictureMenu.copySelection(made.canvas());
        });
    Plugin.background(
        "Comparing",
        parent,
        progress -> {
          try {
            return new SideBySide(side(pair.left()), side(pair.right()));
          } catch (InputException | LimitException e) {
            return Picture.note(e.getMessage() + ".");
          }
        },
        made.canvas()::show);
  }

  @Override
  public void setFocus() {
    pane.ifPresent(shown -> shown.canvas().setFocus());
    ActiveResult.makeRoom(getSite().getPage());
  }
}
