package org.lacuna.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.lacuna.reports.manual.Manual;
import org.lacuna.ui.help.ManualView;

class HelpTest extends Bench {
  @Test
  void f1OpensTheSectionOfEachView() throws Exception {
    for (String view : List.of("orbits", "element", "matrix", "run")) {
      page().showView("org.lacuna.ui." + view).setFocus();
      Control control = page().getWorkbenchWindow().getShell().getDisplay().getFocusControl();
      while (!control.isListening(SWT.Help)) {
        control = control.getParent();
      }
      control.notifyListeners(SWT.Help, new Event());
      String[] address = ((ManualView) page().findView(ManualView.ID)).address().split("#");
      assertTrue(address[1].contains(view), address[1]);
      assertTrue(
          Manual.page(address[0]).orElseThrow().offsetOf(address[1]).isPresent(), address[1]);
    }
    page().hideView(page().findView(ManualView.ID));
  }
}
