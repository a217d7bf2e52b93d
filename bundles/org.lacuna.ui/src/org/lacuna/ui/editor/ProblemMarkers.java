package org.lacuna.ui.editor;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.lacuna.language.Finding;
import org.lacuna.ui.ModelFiles;

/** Keeps the Problems view true of every model file in the workspace, open or closed. */
public final class ProblemMarkers implements IStartup {
  public static final String TYPE = "org.lacuna.ui.problem";

  @Override
  public void earlyStartup() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(
        event -> changed(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
    try {
      workspace
          .getRoot()
          .accept(
              resource -> {
                if (ModelFiles.isModel(resource)) {
                  refresh((IFile) resource);
                }
                return true;
              });
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private static void changed(IResourceDelta delta) {
    if (ModelFiles.isModel(delta.getResource())
        && (delta.getKind() == IResourceDelta.ADDED
            || (delta.getFlags() & IResourceDelta.CONTENT) != 0)) {
      refresh((IFile) delta.getResource());
    }
    if (delta.getResource() instanceof IFile data
        && data.getName().matches("(?i).*\\.([ct]sv|xlsx|lac)")
        && delta.getFlags() != IResourceDelta.MARKERS) {
      ModelFiles.filesIn(data.getParent()).stream()
          .filter(ModelFiles::isModel)
          .forEach(ProblemMarkers::refresh);
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      changed(child);
    }
  }

  static void refresh(IFile file) {
    Job job =
        Job.createSystem(
            "Checking " + file.getName(),
            (ICoreRunnable)
                monitor -> {
                  if (file.exists() && Files.isReadable(ModelFiles.path(file))) {
                    file.getWorkspace()
                        .run(inner -> mark(file), file, IWorkspace.AVOID_UPDATE, monitor);
                  }
                });
    job.setRule(file);
    job.schedule();
  }

  private static void mark(IFile file) throws CoreException {
    String text = ModelFiles.text(file);
    List<Finding> findings = ModelFiles.snapshot(file, text).findings();
    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
    for (Finding finding : findings.subList(0, Math.min(100, findings.size()))) {
      file.createMarker(
          TYPE,
          Map.of(
              IMarker.MESSAGE,
              finding.message(),
              IMarker.SEVERITY,
              finding.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
              IMarker.LINE_NUMBER,
              1 + (int) text.chars().limit(finding.offset()).filter(c -> c == '\n').count(),
              IMarker.CHAR_START,
              finding.offset(),
              IMarker.CHAR_END,
              finding.offset() + finding.length()));
    }
  }
}
