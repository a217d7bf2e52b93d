package org.lacuna.ui.builder;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.lacuna.ui.results.DocumentPane;
import org.lacuna.ui.results.PictureMenu;

/** One of the tabs that show the table or an answer about the selected model. */
interface AnswerTab {
  Control control();

  /** It is called only while the tab is in front. */
  void show(Study study, Optional<Study.Row> row);

  /** The user has turned to it, and so wants its answer. */
  default void ask() {}

  Optional<DocumentPane> document();

  /** Copies all of it. */
  default void copy() {
    document()
        .ifPresent(
            pane -> {
              pane.canvas().selection().selectAll();
              PictureMenu.copySelection(pane.canvas());
            });
  }
}
