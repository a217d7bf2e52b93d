package org.lacuna.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.part.FileEditorInput;

/**
 * When a model file is renamed or moved, its results go with it, since only their names tie them to
 * it.
 */
public final class Renames implements IStartup {
  @Override
  public void earlyStartup() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> changed(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
  }

  private static void changed(IResourceDelta delta) {
    if (delta.getResource() instanceof IFile model
        && ModelFiles.isModel(model)
        && (delta.getFlags() & IResourceDelta.MOVED_FROM) != 0) {
      IFile before = model.getWorkspace().getRoot().getFile(delta.getMovedFromPath());
      Job.create(
              "Moving results",
              (ICoreRunnable)
                  monitor -> {
                    move(before, model);
                    Plugin.later(() -> reopen(model));
                  })
          .schedule();
    }
    Arrays.stream(delta.getAffectedChildren()).forEach(Renames::changed);
  }

  /** A result stays where it is if another model file claims it, or if its new name is taken. */
  private static void move(IFile before, IFile model) throws CoreException {
    String from = before.getName().replaceFirst("lac$", "");
    String to = model.getName().replaceFirst("lac$", "");
    for (String folder : List.of("", History.FOLDER + "/")) {
      IContainer source =
          folder.isEmpty()
              ? before.getParent()
              : before.getParent().getFolder(IPath.fromPortableString(folder));
      for (IFile result : ModelFiles.filesIn(source)) {
        boolean isOwn =
            result.getName().startsWith(from)
                && ModelFiles.isResult(result)
                && ModelFiles.namesake(result)
                    .filter(other -> other.getName().length() > before.getName().length())
                    .isEmpty();
        IFile target =
            isOwn
                ? model
                    .getParent()
                    .getFile(
                        IPath.fromPortableString(folder)
                            .append(to + result.getName().substring(from.length())))
                : result;
        if (!target.exists()) {
          if (target.getParent() instanceof IFolder parent && !parent.exists()) {
            parent.create(false, true, null);
          }
          result.move(target.getFullPath(), true, null);
        }
      }
    }
  }

  /** The platform's editor loses the links above the models when its file changes under it. */
  private static void reopen(IFile model) {
    Plugin.page()
        .ifPresent(
            page ->
                Optional.ofNullable(page.findEditor(new FileEditorInput(model)))
                    .filter(editor -> !editor.isDirty())
                    .ifPresent(
                        editor -> {
                          page.closeEditor(editor, false);
                          Plugin.open(model);
                        }));
  }
}
