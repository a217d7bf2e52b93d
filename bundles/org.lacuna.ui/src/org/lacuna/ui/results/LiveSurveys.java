package org.lacuna.ui.results;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.options.InputException;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.launch.Computation;
import org.lacuna.ui.launch.Runs;

/**
 * Shows the table of a survey while it runs, in the views that will show its result. It does so
 * until another result comes to the front.
 */
public final class LiveSurveys {
  private static final int PERIOD_MILLIS = 500;

  private final Control owner;
  private final IWorkbenchPage page;
  private final Computation run;
  private Optional<OpenResult> shown = Optional.empty();
  private long stamp;

  private LiveSurveys(Control owner, IWorkbenchPage page, Computation run) {
    this.owner = owner;
    this.page = page;
    this.run = run;
  }

  /** Follows every survey for as long as a control lives. */
  public static void follow(Control owner, IWorkbenchPage page) {
    Set<Computation> followed = Collections.newSetFromMap(new WeakHashMap<>());
    Consumer<Computation> listener =
        run -> {
          if (run.isSurvey() && run.isGoing() && followed.add(run)) {
            new LiveSurveys(owner, page, run).look();
          }
        };
    Runs.listen(owner, listener);
    Runs.all().forEach(listener);
  }

  private void look() {
    if (!owner.isDisposed() && run.isGoing()) {
      Plugin.background(
          "Reading the survey's table",
          owner,
          progress -> draft(),
          draft -> {
            if (draft.isEmpty() || show(draft.get())) {
              owner.getDisplay().timerExec(PERIOD_MILLIS, this::look);
            }
          });
    }
  }

  private Optional<OpenResult> draft() {
    Path file = Computation.draftOf(run.result());
    long now = file.toFile().lastModified();
    if (now == stamp || now == 0) {
      return Optional.empty();
    }
    stamp = now;
    try {
      return Optional.of(
          new OpenResult(new Answer(ResultFiles.load(file).get(0), Optional.empty()), ""));
    } catch (InputException gone) {
      return Optional.empty();
    }
  }

  /** Tells whether to go on. */
  private boolean show(OpenResult draft) {
    if (!run.isGoing() || (shown.isPresent() && !ActiveResult.current().equals(shown))) {
      return false;
    }
    draft.liesIn(Optional.of(run.result()));
    if (shown
        .filter(
            earlier ->
                earlier
                    .listing()
                    .map(rows -> rows.entries().size())
                    .equals(draft.listing().map(rows -> rows.entries().size())))
        .isPresent()) {
      draft.refills(shown.get());
      ActiveResult.changed(draft);
    } else {
      ActiveResult.show(draft, page);
    }
    shown = Optional.of(draft);
    return true;
  }
}
