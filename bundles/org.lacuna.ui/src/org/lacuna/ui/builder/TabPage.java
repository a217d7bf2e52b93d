package org.lacuna.ui.builder;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The frame of a tab's content. */
final class TabPage {
  private TabPage() {}

  /** With one part below the other. */
  static Composite of(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
    return page;
  }

  /** A row of buttons on such a page. */
  static Composite bar(Composite page) {
    Composite bar = new Composite(page, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).margins(4, 2).spacing(4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    return bar;
  }
}
