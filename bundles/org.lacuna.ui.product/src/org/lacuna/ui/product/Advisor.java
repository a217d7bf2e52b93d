package org.lacuna.ui.product;

import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.internal.ide.application.IDEWorkbenchAdvisor;
import org.lacuna.ui.perspective.Perspective;

/**
 * The IDE's care of the workspace, with a plainer window. The base class is internal, which is safe
 * here alone: the product ships the platform that it was built with.
 */
@SuppressWarnings("restriction")
final class Advisor extends IDEWorkbenchAdvisor {
  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public void postStartup() {
    super.postStartup();
    Examples.installOnce();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1440, screen.width), Math.min(900, screen.height)));
        window.setShowProgressIndicator(true);
        window.setTitle("Lacuna");
        window.addEditorAreaTransfer(FileTransfer.getInstance());

        window.configureEditorAreaDropListener(new Drops());
      }

      @Override
      public void postWindowOpen() {
        window
            .getWindow()
            .getPartService()
            .addPartListener(
                new IPartListener2() {
                  private final IPropertyListener renamed = (part, property) -> retitle();

                  @Override
                  public void partActivated(IWorkbenchPartReference part) {
                    retitle();
                  }

                  private void retitle() {
                    IWorkbenchPage page = window.getWindow().getActivePage();
                    IEditorPart editor = page == null ? null : page.getActiveEditor();
                    if (editor != null) {
                      editor.addPropertyListener(renamed);
                    }
                    window.setTitle(editor == null ? "Lacuna" : editor.getTitle() + " - Lacuna");
                  }
                });
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }
}
