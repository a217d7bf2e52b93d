package org.lacuna.ui.results;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lacuna.ui.Buttons;
import org.lacuna.ui.pictures.PictureCanvas;

/**
 * The line under a document that finds words in it. Enter goes to the next place, Shift+Enter to
 * the one before, and Escape closes it.
 */
final class FindBar {
  private final PictureCanvas canvas;
  private final Composite bar;
  private final Text words;
  private final Label count;

  FindBar(Composite parent, PictureCanvas canvas) {
    this.canvas = canvas;
    this.bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(4, 2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    this.words = new Text(bar, SWT.BORDER);
    words.setMessage("Find");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(words);
    this.count = new Label(bar, SWT.NONE);
    Buttons.push(bar, "Previous", "", () -> find(-1));
    Buttons.push(bar, "Next", "", () -> find(1));
    Buttons.push(bar, "Close", "", this::close);
    words.addListener(SWT.Modify, event -> find(0));
    words.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            find((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
          } else if (event.character == SWT.ESC) {
            close();
          }
        });
    setVisible(false);
  }

  private void find(int step) {
    count.setText(canvas.selection().find(words.getText(), step));
    bar.layout();
  }

  private void setVisible(boolean isVisible) {
    bar.setVisible(isVisible);
    ((GridData) bar.getLayoutData()).exclude = !isVisible;
    bar.getParent().layout();
  }

  void open() {
    setVisible(true);
    words.selectAll();
    words.setFocus();
    find(0);
  }

  private void close() {
    canvas.selection().endSearch();
    canvas.setFocus();
    setVisible(false);
  }
}
