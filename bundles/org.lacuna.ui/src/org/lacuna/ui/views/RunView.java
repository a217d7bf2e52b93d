package org.lacuna.ui.views;

import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.launch.Computation;
import org.lacuna.ui.pictures.RunPicture;

/** The live plot of the run that started last. */
public final class RunView extends PictureView {
  public static final String ID = "org.lacuna.ui.run";

  private static final int PERIOD_MILLIS = 200;

  private final Action cancel = Plugin.action("Cancel the Run", "stop", this::cancel);
  private final Runnable tick = this::tick;
  private Optional<Computation> run = Optional.empty();

  public RunView() {
    super("A run's facets and candidates are plotted here as it goes.");
  }

  /** Brings the view forward for a run, if it is open. */
  public static void follow(Computation run) {
    Plugin.page()
        .ifPresent(
            page -> {
              if (page.findView(ID) instanceof RunView view) {
                page.bringToTop(view);
                view.run = Optional.of(run);
                view.tick();
              }
            });
  }

  @Override
  void follow(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
    // This view follows runs, whatever is selected.
  }

  @Override
  public void createPartControl(Composite parent) {
    cancel.setEnabled(false);
    getViewSite().getActionBars().getToolBarManager().add(cancel);
    super.createPartControl(parent);
  }

  private void cancel() {
    run.ifPresent(Job::cancel);
  }

  private void tick() {
    run.filter(job -> !canvas().isDisposed())
        .ifPresent(
            job -> {
              boolean running = job.getState() != Job.NONE;
              cancel.setEnabled(running);
              canvas()
                  .show(
                      new RunPicture(
                          job.trace().title() + ". " + job.trace().status(),
                          job.trace().samples()));
              if (running) {
                canvas().getDisplay().timerExec(PERIOD_MILLIS, tick);
              }
            });
  }
}
