package org.lacuna.ui.product;

import java.io.IOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.lacuna.ui.Plugin;

/** Opens the workbench on the workspace that the start script names, without asking. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws IOException {
    System.getProperties()
        .putIfAbsent(
            "log4j.configuration",
            context.getBrandingBundle().getEntry("log4j.properties").toString());
    // Formulas and icons are drawn into images with AWT, which must open no connection of its own
    // to the screen.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    Display display = PlatformUI.createDisplay();
    try {
      Location workspace = Platform.getInstanceLocation();
      if (!workspace.isSet() || !workspace.lock()) {
        MessageDialog.openInformation(
            null,
            "Lacuna",
            "Lacuna is already open on this workspace, or cannot write to it. Use the open window, or set LACUNA_WORKSPACE to another folder.");
        return EXIT_OK;
      }
      int code = PlatformUI.createAndRunWorkbench(display, new Advisor());
      // The start script runs the workbench again for this status, and with its own arguments.
      System.clearProperty(IApplicationContext.EXIT_DATA_PROPERTY);
      return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    Plugin.later(() -> PlatformUI.getWorkbench().close());
  }
}
