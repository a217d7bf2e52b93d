package org.lacuna.ui.launch;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.Option;
import org.lacuna.ui.Plugin;

/** Finds or makes the configuration for a model, and launches it. */
public final class Launches {
  private static final Set<String> IN_PLACE = ConcurrentHashMap.newKeySet();

  private Launches() {}

  public static void launch(IFile file, String model, Question question) {
    launch(Request.standard(file.getFullPath().toString(), model, question));
  }

  /**
   * Launches the stored configuration about the same thing, with its settings, or else a new one.
   */
  public static void launch(Request wanted) {
    try {
      start(configuration(wanted), false);
    } catch (CoreException e) {
      Plugin.tell("Launch", String.valueOf(e.getMessage()));
    }
  }

  /**
   * The same for a part that shows the answer itself, so that no tab and no view opens for it.
   *
   * @param overriding options to set, or to clear with an empty text
   */
  public static void launchInPlace(Request wanted, Map<Option<?>, String> overriding) {
    try {
      ILaunchConfigurationWorkingCopy changed = configuration(wanted).getWorkingCopy();
      overriding.forEach(
          (option, value) -> changed.setAttribute(option.key(), value.isEmpty() ? null : value));
      start(changed.doSave(), true);
    } catch (CoreException e) {
      Plugin.tell("Launch", String.valueOf(e.getMessage()));
    }
  }

  /**
   * Whether the launch that was last asked for under a name is shown in place. It tells that once.
   */
  static boolean isInPlace(String launch) {
    return IN_PLACE.remove(launch);
  }

  private static void start(ILaunchConfiguration configuration, boolean isInPlace) {
    if (isInPlace) {
      IN_PLACE.add(configuration.getName());
    }
    LastInput.asking(configuration.getName());
    DebugUITools.launch(configuration, ILaunchManager.RUN_MODE);
  }

  /** Opens the form of a question's options, and launches it from there. */
  public static void edit(Request wanted) {
    edit(wanted, false);
  }

  /** Options that the last run has refused are in the form again, to be corrected. */
  public static void edit(Request wanted, boolean isInPlace) {
    try {
      ILaunchConfiguration configuration = configuration(wanted);
      Request stored = Request.read(configuration);
      String memento = configuration.getMemento();
      Shell parent = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
      QuestionDialog dialog =
          new QuestionDialog(
              parent,
              Runs.all().stream()
                  .filter(run -> run.memento().equals(memento))
                  .findFirst()
                  .flatMap(Computation::refusedOptions)
                  .map(stored::with)
                  .orElse(stored));
      int button = dialog.open();
      if (button == QuestionDialog.CANCEL) {
        return;
      }
      ILaunchConfiguration changed = saved(configuration, dialog.request());
      if (button == QuestionDialog.MORE) {
        DebugUITools.openLaunchConfigurationDialogOnGroup(
            parent, new StructuredSelection(changed), IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
      } else {
        start(changed, isInPlace);
      }
    } catch (CoreException e) {
      Plugin.tell("Launch", String.valueOf(e.getMessage()));
    }
  }

  private static ILaunchConfiguration saved(ILaunchConfiguration configuration, Request request)
      throws CoreException {
    ILaunchConfigurationWorkingCopy changed = configuration.getWorkingCopy();
    request.write(changed);
    return changed.doSave();
  }

  /** Takes the options out of a configuration, so that its link or button works again. */
  static void clearOptions(String memento) {
    try {
      ILaunchConfiguration configuration =
          DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(memento);
      saved(configuration, Request.read(configuration).with(Map.of()));
    } catch (CoreException e) {
      ILog.get().warn("The refused options could not be cleared", e);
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
