package org.lacuna.ui.views;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.jspecify.annotations.Nullable;
import org.lacuna.ui.History;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.ResultNames;

/**
 * In the explorer, results lie under their model file, and earlier versions under their result. It
 * goes by the files' names alone.
 */
public final class ResultTree implements ITreeContentProvider {
  private final IResourceChangeListener listener = event -> changed(event.getDelta());
  private @Nullable AbstractTreeViewer viewer;

  /** The file that another one is shown under. */
  private static Optional<IFile> owner(Object element) {
    if (!(element instanceof IFile file) || !ModelFiles.isResult(file)) {
      return Optional.empty();
    }
    IFile current = History.current(file);
    return !current.equals(file) && current.exists()
        ? Optional.of(current)
        : ModelFiles.namesake(file);
  }

  /** Keeps what has an owner out of its folder's own list. */
  public static final class Nested extends ViewerFilter {
    @Override
    public boolean select(Viewer viewer, Object parent, Object element) {
      if ((parent instanceof TreePath path ? path.getLastSegment() : parent) instanceof IFile) {
        return true;
      }
      return element instanceof IFolder folder && folder.getName().equals(History.FOLDER)
          ? ModelFiles.filesIn(folder).stream().anyMatch(file -> owner(file).isEmpty())
          : owner(element).isEmpty();
    }
  }

  /** As in "Five · Facets". Other files are left to the platform. */
  public static final class Labels extends LabelProvider {
    @Override
    public @Nullable String getText(Object element) {
      return owner(element)
          .map(
              owner ->
                  ModelFiles.isModel(owner)
                      ? ResultNames.title((IFile) element)
                      : History.time((IFile) element).orElseThrow())
          .orElse(null);
    }
  }

  @Override
  public Object[] getChildren(Object parent) {
    if (!(parent instanceof IFile file) || !file.getName().matches(".*\\.lacr?")) {
      return new Object[0];
    }
    return Stream.of(
            file.getParent(), file.getParent().getFolder(IPath.fromOSString(History.FOLDER)))
        .flatMap(folder -> ModelFiles.filesIn(folder).stream())
        .filter(other -> owner(other).equals(Optional.of(file)))
        .toArray();
  }

  @Override
  public Object[] getElements(Object input) {
    return getChildren(input);
  }

  @Override
  public boolean hasChildren(Object element) {
    return getChildren(element).length > 0;
  }

  @Override
  public @Nullable Object getParent(Object element) {
    return owner(element).orElse(null);
  }

  @Override
  public void inputChanged(Viewer shown, @Nullable Object before, @Nullable Object input) {
    viewer = (AbstractTreeViewer) shown;
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  private void changed(IResourceDelta delta) {
    if (delta.getResource() instanceof IFile file
        && delta.getKind() != IResourceDelta.CHANGED
        && file.getName().matches("[^.].*\\.(lacr?|gz)")) {
      Plugin.later(
          () -> {
            if (viewer != null && !viewer.getControl().isDisposed()) {
              viewer.refresh(History.current(file).getParent());
              owner(file)
                  .filter(ModelFiles::isModel)
                  .ifPresent(model -> Objects.requireNonNull(viewer).setExpandedState(model, true));
            }
          });
    }
    Arrays.stream(delta.getAffectedChildren()).forEach(this::changed);
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
  }
}
