package org.lacuna.ui;

import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;

/** Push buttons. */
public final class Buttons {
  private Buttons() {}

  public static Button push(Composite parent, String text, String help, Runnable effect) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(help.isEmpty() ? null : help);
    button.addListener(SWT.Selection, event -> effect.run());
    return button;
  }

  /**
   * One that opens a menu, which is filled each time. It has no help, since the tip would cover the
   * menu.
   */
  public static Button menu(Composite parent, String text, IMenuListener filling) {
    MenuManager entries = new MenuManager();
    entries.setRemoveAllWhenShown(true);
    entries.addMenuListener(filling);
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text + " ▾");
    Menu menu = entries.createContextMenu(button);
    button.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(button.toDisplay(0, button.getSize().y));
          menu.setVisible(true);
        });
    button.addListener(SWT.Dispose, event -> entries.dispose());
    return button;
  }
}
