package org.lacuna.ui.builder;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.lacuna.model.options.InputException;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.UnsavedEditor;
import org.lacuna.ui.results.DocumentPane;

/**
 * The editor of a data file, in which its models are built and asked about. It never writes the
 * data file.
 */
public final class ModelBuilder extends UnsavedEditor {
  private final IResourceChangeListener listener = this::changed;
  private final Listener returning = event -> lookAgain();
  private final Room room = new Room(this);
  private Optional<BuilderPage> page = Optional.empty();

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
              : new FileEditorInput(DataCopy.of(Path.of(((IURIEditorInput) input).getURI()))));
    } catch (InputException e) {
      throw new PartInitException(String.valueOf(e.getMessage()), e);
    }
    setPartName(getEditorInput().getName());
    if (own == null) {
      Plugin.later(this::closeTwins);
    }
  }

  /** The platform cannot know that an outside file has a copy which is open already. */
  private void closeTwins() {
    IWorkbenchPage window = getSite().getPage();
    for (IEditorReference other :
        window.findEditors(
            getEditorInput(),
            getSite().getId(),
            IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID)) {
      if (!equals(other.getEditor(false))) {
        window.closeEditors(new IEditorReference[] {other}, false);
      }
    }
  }

  private IFile data() {
    return getEditorInput().getAdapter(IFile.class);
  }

  @Override
  public void createPartControl(Composite parent) {
    BuilderPage made = new BuilderPage(parent, data());
    page = Optional.of(made);
    DocumentPane.bindKeys(getSite(), made::document, made::copy);
    Plugin.bind(getSite(), IWorkbenchCommandConstants.EDIT_UNDO, made.loader()::undo);
    Plugin.bind(getSite(), IWorkbenchCommandConstants.EDIT_REDO, made.loader()::redo);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    getSite().getPage().addPartListener(room);
    Shell window = getSite().getShell();
    window.addListener(SWT.Activate, returning);
    parent.addListener(SWT.Dispose, event -> window.removeListener(SWT.Activate, returning));
    made.loader().load();
  }

  /** The file or its original may have been corrected in another program. */
  private void lookAgain() {
    IFile data = data();
    if (!data.isSynchronized(IResource.DEPTH_ZERO)) {
      Job.createSystem(
              "Refreshing " + data.getName(),
              (ICoreRunnable) monitor -> data.refreshLocal(IResource.DEPTH_ZERO, monitor))
          .schedule();
    }
    page.filter(shown -> !shown.isDisposed() && DataCopy.corrected(data).isPresent())
        .ifPresent(BuilderPage::showMessages);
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
            } else {
              page.filter(shown -> !shown.isDisposed()).ifPresent(shown -> shown.loader().load());
            }
          });
    }
  }

  @Override
  public void setFocus() {
    page.ifPresent(BuilderPage::setFocus);
    room.take();
    lookAgain();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    getSite().getPage().removePartListener(room);
    room.giveBack();
    super.dispose();
  }
}
