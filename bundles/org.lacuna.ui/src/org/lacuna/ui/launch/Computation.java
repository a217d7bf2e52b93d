package org.lacuna.ui.launch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.ui.progress.IProgressConstants;
import org.lacuna.model.analysis.EventLines;
import org.lacuna.model.files.StateFolder;
import org.lacuna.ui.Plugin;

/**
 * One run, as a job that starts the command in a process of its own.
 *
 * <p>That process's heap is the memory budget, so a run that outgrows it cannot harm the workbench,
 * and cancelling never has to wait for a loop to notice.
 */
public final class Computation extends Job {
  /** The family of all runs, for the job manager. */
  public static final Object FAMILY = new Object();

  private static final JobGroup QUEUE =
      new JobGroup("Lacuna runs", 2, 0) {
        @Override
        protected boolean shouldCancel(IStatus last, int failed, int cancelled) {
          return false;
        }
      };

  private static final long GRACE_MILLIS = 600;

  private final Request request;
  private final String source;
  private final IFile result;
  private final Trace trace;
  private volatile boolean cancelled;

  /** Runs with one result file take turns, without locking anything in the workspace. */
  private record SameResult(IFile file) implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
      return equals(rule);
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
      return equals(rule);
    }
  }

  Computation(Request request, String source, IFile result) {
    super(request.title());
    this.request = request;
    this.source = source;
    this.result = result;
    this.trace = new Trace(request.title());
    setJobGroup(QUEUE);
    setRule(new SameResult(result));
    setProperty(IProgressConstants.ICON_PROPERTY, Plugin.icon("run"));
  }

  public Trace trace() {
    return trace;
  }

  IFile result() {
    return result;
  }

  boolean isSameAs(Computation other) {
    return request.equals(other.request) && source.equals(other.source) && !cancelled;
  }

  @Override
  protected void canceling() {
    cancelled = true;
  }

  @Override
  public boolean belongsTo(Object family) {
    return FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask("Starting", IProgressMonitor.UNKNOWN);

    try {
      Process process = Invocation.of(request, source, result).start();
      FutureTask<String> messages = new FutureTask<>(() -> converse(process, monitor));
      new Thread(messages, getName()).start();
      while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
        if (monitor.isCanceled()) {
          stop(process);
          trace.phase("Cancelled");
          return Status.CANCEL_STATUS;
        }
      }
      finish(process.exitValue(), messages.get());
    } catch (IOException | ExecutionException e) {
      finish(1, "the computing process could not be run: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Status.OK_STATUS;
  }

  /** The process has children of its own only while the launcher is building. */
  private static void stop(Process process) throws InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    children.forEach(ProcessHandle::destroy);
    if (!process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
      process.destroyForcibly();
    }
  }

  /** Sends the model, follows the progress, and returns whatever else the process said. */
  private String converse(Process process, IProgressMonitor monitor) throws IOException {
    try (Writer in = process.outputWriter(StandardCharsets.UTF_8)) {
      in.write(source);
    }
    try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
      return err.lines()
          .filter(
              line -> {
                boolean builds = line.startsWith("lacuna: building");
                if (builds) {
                  trace.phase("Fetching Spark, which takes a few minutes the first time");
                }
                boolean event =
                    builds || EventLines.replay(line, trace) || line.startsWith("resuming from ");
                monitor.setTaskName(trace.status());
                return !event;
              })
          .collect(Collectors.joining("\n"));
    }
  }

  private void finish(int status, String messages) {
    trace.phase(status == 0 ? "Finished" : "Stopped");
    if (status != 0) {
      String reason =
          messages.isBlank()
              ? "the computing process ended with status "
                  + status
                  + ", perhaps because the machine ran out of memory"
              : messages;
      trace.fail(
          (reason.startsWith("the check failed")
                  ? "Do not rely on this result: "
                  : "The run stopped: ")
              + reason
                  .replaceFirst("^<stdin>:[0-9:]* ", "")
                  .replace("with --memory", "under Run > Run Configurations")
              + ". Your files and earlier results are unchanged.");
      return;
    }
    request.checkpointFolder(source).ifPresent(StateFolder::remove);
    Job.createSystem(
            "Opening the result",
            (ICoreRunnable)
                monitor -> {
                  result.refreshLocal(IResource.DEPTH_ZERO, monitor);
                  Plugin.later(() -> Plugin.open(result));
                })
        .schedule();
  }
}
