package org.lacuna.ui.launch;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.lacuna.model.options.InputException;
import org.lacuna.ui.Plugin;

/** Turns a launch into a job. The model is taken as it stands in the editor, saved or not. */
public final class Delegate extends LaunchConfigurationDelegate {
  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }

  @Override
  public boolean preLaunchCheck(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return true;
  }

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    long asked = LastInput.timeOfAsking(configuration.getName());
    boolean isInPlace = Launches.isInPlace(configuration.getName());
    Request request = Request.read(configuration);
    try {
      Runs.startOrJoin(
          new Computation(
              request,
              configuration.getMemento(),
              request.source(),
              request.assumed(),
              request.result()),
          asked,
          isInPlace);
    } catch (InputException e) {
      Plugin.tell(request.title(), String.valueOf(e.getMessage()));
    } finally {
      // The job is the run from here on; the history keeps the configuration.
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
    }
  }
}
