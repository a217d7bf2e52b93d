package org.lacuna.ui.launch;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.lacuna.ui.Plugin;

/** The runs of this workbench. Whatever shows a run listens here, and no run knows who shows it. */
public final class Runs {
  /** The view in which a failure is read. It is opened for that if it is closed. */
  public static final String VIEW = "org.lacuna.ui.run";

  private static final ListenerList<Listener> LISTENERS = new ListenerList<>();
  private static final Map<IFile, Computation> LATEST = new LinkedHashMap<>();

  private Runs() {}

  /** Hears, on the UI thread, that a run was asked for, has started or has ended. */
  public interface Listener {
    void changed(Computation run);
  }

  /** Listens for as long as a widget lives. */
  public static void listen(Widget owner, Listener listener) {
    LISTENERS.add(listener);
    owner.addListener(SWT.Dispose, event -> LISTENERS.remove(listener));
  }

  /** Starts a run, unless the same one is already going or waiting. */
  static synchronized void startOrJoin(Computation wanted) {
    Computation run =
        latest(wanted.result())
            .filter(known -> known.getState() != Job.NONE && known.isSameAs(wanted))
            .orElse(wanted);
    if (run.equals(wanted)) {
      LATEST.remove(wanted.result());
      LATEST.put(wanted.result(), wanted);
      wanted.addJobChangeListener(
          new JobChangeAdapter() {
            @Override
            public void running(IJobChangeEvent event) {
              announce(wanted);
            }

            @Override
            public void done(IJobChangeEvent event) {
              announce(wanted);
            }
          });
      wanted.schedule();
    }
    announce(run);
  }

  /** The last run that was to make a result file. */
  public static synchronized Optional<Computation> latest(IFile result) {
    return Optional.ofNullable(LATEST.get(result));
  }

  /** The run that was started last. */
  public static synchronized Optional<Computation> last() {
    return LATEST.values().stream().reduce((earlier, later) -> later);
  }

  /**
   * What to say beside the link to a result: that it is being computed, why it was not, or nothing.
   */
  public static String remark(IFile result) {
    return latest(result)
        .map(run -> run.getState() != Job.NONE ? "running…" : run.trace().failure().orElse(""))
        .orElse("");
  }

  private static void announce(Computation run) {
    Plugin.later(
        () -> {
          if (run.trace().failure().isPresent()) {
            Plugin.reveal(VIEW);
          }
          LISTENERS.forEach(listener -> listener.changed(run));
        });
  }
}
