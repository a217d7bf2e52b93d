package org.lacuna.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.lacuna.ui.Plugin;

/**
 * The runs of this workbench: for each result file, the last. Whatever shows a run listens here,
 * and no run knows who shows it.
 */
public final class Runs {
  /** The view that lists them. It is opened for a failure if it is closed. */
  public static final String VIEW = "org.lacuna.ui.run";

  private static final ListenerList<Consumer<Computation>> LISTENERS = new ListenerList<>();
  private static final List<Computation> RUNS = new ArrayList<>();

  private Runs() {}

  /**
   * Hears on the UI thread, for as long as a widget lives, that a run was asked for, has started or
   * has ended.
   */
  public static void listen(Widget owner, Consumer<Computation> listener) {
    LISTENERS.add(listener);
    owner.addListener(SWT.Dispose, event -> LISTENERS.remove(listener));
  }

  /** Starts a run, unless the same one is already going or waiting. */
  static synchronized void startOrJoin(Computation wanted, long asked, boolean isInPlace) {
    Computation run =
        latest(wanted.result())
            .filter(known -> known.isGoing() && known.isSameAs(wanted))
            .orElse(wanted);
    run.askedAt(asked, isInPlace);
    if (run.equals(wanted)) {
      if (latest(wanted.result()).filter(Computation::isGoing).isPresent()) {
        wanted.trace().phase("Waiting for the earlier run of this question");
      }
      RUNS.removeIf(known -> !known.isGoing() && known.result().equals(wanted.result()));
      RUNS.add(0, wanted);
      wanted.addJobChangeListener(
          new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
              announce(wanted);
            }
          });
      wanted.schedule();
    }
    announce(run);
  }

  /** The newest first. */
  public static synchronized List<Computation> all() {
    return List.copyOf(RUNS);
  }

  /** The last run that was to make a result file. */
  public static Optional<Computation> latest(IFile result) {
    return all().stream().filter(run -> run.result().equals(result)).findFirst();
  }

  /** What to say of a result, if it is being computed or its run has failed. */
  public static Optional<String> remark(IFile result) {
    return latest(result)
        .flatMap(
            run ->
                run.isGoing()
                    ? Optional.of("running…")
                    : run.trace().failure().map(reason -> "stopped"));
  }

  private static void announce(Computation run) {
    Plugin.later(
        () -> {
          Unfinished.remember();
          if (!run.isInPlace() && run.isGoing()) {
            Plugin.offer(VIEW);
          } else if (!run.isInPlace() && run.trace().failure().isPresent()) {
            Plugin.reveal(VIEW);
          }
          LISTENERS.forEach(listener -> listener.accept(run));
        });
  }
}
