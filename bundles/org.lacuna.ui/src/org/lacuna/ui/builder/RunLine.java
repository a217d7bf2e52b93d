package org.lacuna.ui.builder;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.lacuna.model.Model;
import org.lacuna.model.catalog.Question;
import org.lacuna.ui.DoubtLinks;
import org.lacuna.ui.launch.Computation;
import org.lacuna.ui.launch.Runs;

/**
 * A line of links that gives way to the progress of a run, and says why one has stopped. It takes
 * no space without any text.
 */
final class RunLine {
  private static final int PERIOD_MILLIS = 400;

  private final Link link;
  private final Runnable tick = this::refresh;
  private Supplier<Optional<Computation>> run = Optional::empty;
  private String idle = "";

  RunLine(Composite parent, Consumer<String> follow) {
    this.link = new Link(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 2)
        .hint(200, SWT.DEFAULT)
        .exclude(true)
        .applyTo(link);
    link.addListener(
        SWT.Selection,
        event -> {
          if (event.text.equals("cancel")) {
            run.get().ifPresent(Job::cancel);
          } else {
            follow.accept(event.text);
          }
        });
    Runs.listen(link, any -> refresh());
  }

  static String link(String target, String text) {
    return "<a href=\"" + target + "\">" + text.replace(' ', '\u00a0') + "</a>";
  }

  /** The last run that was to answer a question about a model as it now is. */
  static Supplier<Optional<Computation>> runOf(
      Study study, Model model, String source, Question question) {
    return () ->
        Runs.latest(study.resultOf(model, question)).filter(known -> known.isAbout(source));
  }

  void show(String links, Supplier<Optional<Computation>> watched) {
    idle = links;
    run = watched;
    refresh();
  }

  private void refresh() {
    if (link.isDisposed()) {
      return;
    }
    Optional<Computation> known = run.get();
    String text = idle;
    if (known.filter(Computation::isGoing).isPresent()) {
      text =
          link("cancel", "Cancel")
              + "  "
              + known.get().trace().time().toSeconds()
              + " s. "
              + DoubtLinks.plain(known.get().trace().status());
      link.getDisplay().timerExec(PERIOD_MILLIS, tick);
    } else if (known.flatMap(stopped -> stopped.trace().failure()).isPresent()) {
      text = "⚠ " + DoubtLinks.plain(known.get().trace().failure().orElseThrow()) + "  " + idle;
    }
    if (!text.equals(link.getText())) {
      link.setText(text);
      link.setVisible(!text.isEmpty());
      ((GridData) link.getLayoutData()).exclude = text.isEmpty();
      link.getParent().layout();
    }
  }
}
