package org.lacuna.ui.launch;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.PlatformUI;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.Option;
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
      start(configuration(wanted));
    } catch (CoreException e) {
      Plugin.tell("Launch", String.valueOf(e.getMessage()));
    }
  }

  /** The same, with one of its options set or cleared. */
  public static void launch(Request wanted, Option<?> option, Optional<String> value) {
    try {
      ILaunchConfigurationWorkingCopy changed = configuration(wanted).getWorkingCopy();
      changed.setAttribute(option.key(), value.orElse(null));
      start(changed.doSave());
    } catch (CoreException e) {
      Plugin.tell("Launch", String.valueOf(e.getMessage()));
    }
  }

  private static void start(ILaunchConfiguration configuration) {
    LastInput.asking(configuration.getName());
    DebugUITools.launch(configuration, ILaunchManager.RUN_MODE);
  }

  /** Opens the form of that configuration. */
  public static void edit(Request wanted) {
    try {
      DebugUITools.openLaunchConfigurationDialogOnGroup(
          PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
          new StructuredSelection(configuration(wanted)),
          IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
    } catch (CoreException e) {
      Plugin.tell("Launch", String.valueOf(e.getMessage()));
    }
  }

  /** What a configuration asks for, unless it is gone. */
  static Optional<Request> stored(String memento) {
    try {
      return Optional.of(
          Request.read(
              DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(memento)));
    } catch (CoreException e) {
      return Optional.empty();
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
