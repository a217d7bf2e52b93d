package org.lacuna.ui.launch;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.lacuna.model.analysis.Question;
import org.lacuna.ui.Plugin;

/** Finds or makes the configuration for a model, and launches it. */
public final class Launches {
  private Launches() {}

  public static void launch(IFile file, String model, Question question) {
    launch(Request.standard(file.getFullPath().toString(), model, question));
  }

  /**
   * Launches the stored configuration about the same thing, with its settings, or else a new one.
   */
  public static void launch(Request wanted) {
    try {
      DebugUITools.launch(configuration(wanted), ILaunchManager.RUN_MODE);
    } catch (CoreException e) {
      Plugin.tell("Launch", String.valueOf(e.getMessage()));
    }
  }

  private static ILaunchConfiguration configuration(Request wanted) throws CoreException {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = manager.getLaunchConfigurationType(Request.TYPE);
    for (ILaunchConfiguration known : manager.getLaunchConfigurations(type)) {
      if (wanted.file().equals(known.getAttribute("file", ""))
          && wanted.model().equals(known.getAttribute("model", ""))
          && wanted.question().name().equals(known.getAttribute("question", ""))) {
        return known;
      }
    }
    ILaunchConfigurationWorkingCopy created =
        type.newInstance(null, manager.generateLaunchConfigurationName(wanted.title()));
    wanted.write(created);
    return created.doSave();
  }
}
