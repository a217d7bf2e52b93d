package org.lacuna.ui.launch;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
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
import org.jspecify.annotations.Nullable;
import org.lacuna.model.analysis.EventLines;
import org.lacuna.model.analysis.Notice;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.files.StateFolder;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.InputException;
import org.lacuna.ui.History;
import org.lacuna.ui.ModelFiles;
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

  /** How long a cancelled run may take to save its state. */
  private static final long GRACE_SECONDS = 30;

  private final Request request;
  private final String memento;
  private final String source;
  private final IFile result;
  private final Trace trace = new Trace();
  private final List<Assumption> assumed;
  private volatile boolean cancelled;
  private volatile long asked;
  private volatile boolean isInPlace;
  private volatile boolean isRefused;
  private boolean isResumed;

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

  /** The memento is that of the launch configuration. */
  Computation(
      Request request, String memento, String source, List<Assumption> assumed, IFile result) {
    super(request.title());
    this.assumed = assumed;
    this.request = request;
    this.memento = memento;
    this.source = source;
    this.result = result;
    setJobGroup(QUEUE);
    setRule(new SameResult(result));
    setProperty(IProgressConstants.ICON_PROPERTY, Plugin.icon("run"));
  }

  public Trace trace() {
    return trace;
  }

  public IFile result() {
    return result;
  }

  /** Where a survey keeps its table as it stands. */
  public static Path draftOf(IFile result) {
    return ModelFiles.path(result).resolveSibling(".draft." + result.getName());
  }

  public boolean isSurvey() {
    return request.question().isSurvey();
  }

  /** By {@link System#nanoTime}. */
  void askedAt(long time, boolean inPlace) {
    asked = time;
    isInPlace = inPlace;
  }

  /** Whether the part that asked shows its progress and its answer. */
  boolean isInPlace() {
    return isInPlace;
  }

  Optional<Map<String, String>> refusedOptions() {
    return Optional.of(request.chosen()).filter(any -> isRefused);
  }

  String memento() {
    return memento;
  }

  /** Whether it runs or waits its turn. */
  public boolean isGoing() {
    return getState() != Job.NONE;
  }

  /** Whether asking again goes on from where this run stopped. */
  public boolean keepsState() {
    return request.checkpointFolder(source).isPresent() || request.question().isSurvey();
  }

  /** Asks the same of the same text, with the launch's settings as they now are. */
  public void resume() {
    Request settings =
        Launches.stored(memento)
            .filter(now -> now.question() == request.question())
            .orElse(request);
    Computation again = new Computation(settings, memento, source, assumed, result);
    again.isResumed = true;
    Runs.startOrJoin(again, System.nanoTime(), isInPlace);
  }

  private void noteIfEdited() {
    if (request
        .modelFile()
        .filter(ModelFiles::isModel)
        .flatMap(file -> ModelFiles.model(file, request.model()))
        .filter(model -> !model.source().equals(Optional.of(source)))
        .isPresent()) {
      trace.note(
          "The model has been edited. This run goes on with the earlier text; ask again for the new one.");
    }
  }

  public void editSettings() {
    Launches.edit(request);
  }

  /** Whether it was asked of this text of its model. */
  public boolean isAbout(String text) {
    return source.equals(text);
  }

  boolean isSameAs(Computation other) {
    return request.equals(other.request)
        && source.equals(other.source)
        && assumed.equals(other.assumed)
        && !cancelled;
  }

  @Override
  protected void canceling() {
    cancelled = true;
    // The workbench may be closing, and then the job gets no further.
    traceFile()
        .filter(any -> getState() == Job.RUNNING)
        .ifPresent(file -> TraceFile.update(file, trace));
  }

  @Override
  public boolean belongsTo(Object family) {
    return FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask("Starting", IProgressMonitor.UNKNOWN);
    Optional<Path> kept = traceFile();
    kept.filter(
            file -> request.checkpointFolder(source).map(StateFolder::holdsState).orElse(isResumed))
        .ifPresent(file -> TraceFile.load(file, trace));
    trace.start();
    Path output = ModelFiles.path(result).resolveSibling(".new." + result.getName());
    Optional<Path> handed =
        Optional.of(output.resolveSibling(".assumed." + result.getName()))
            .filter(any -> !assumed.isEmpty());
    try {
      if (isResumed) {
        noteIfEdited();
      }
      handed.ifPresent(file -> ResultFiles.saveAssumptions(assumed, file));
      Process process = Invocation.of(request, source, handed, result, output).start();
      FutureTask<@Nullable Void> listening = new FutureTask<>(() -> converse(process, monitor));
      new Thread(listening, getName()).start();
      while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
        if (monitor.isCanceled()) {
          stop(process);
          return Status.CANCEL_STATUS;
        }
      }
      listening.get();
      finish(process.exitValue(), output);
    } catch (IOException | ExecutionException e) {
      fail(
          new Notice(
              Notice.Kind.FAULT, "the computing process could not be run: " + e.getMessage()));
    } catch (InputException e) {
      fail(new Notice(Notice.Kind.BAD_INPUT, e.failure().withoutPlace(request.wording())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      handed.ifPresent(file -> file.toFile().delete());
      draftOf(result).toFile().delete();
      trace.end();
      kept.ifPresent(file -> TraceFile.update(file, trace));
    }
    return Status.OK_STATUS;
  }

  /** Where the clock and the plot wait for a run that goes on from this one. */
  private Optional<Path> traceFile() {
    return Optional.of(
            TraceFile.of(
                List.of(
                    result.getFullPath().toString(),
                    source,
                    request.checkpointFolder(source).toString())))
        .filter(any -> keepsState());
  }

  /**
   * A launcher that is still building leaves its children behind, so those are stopped too. A
   * client's child may be the resident, which others use. If the workbench is closing, the run
   * saves its state unwatched.
   */
  private void stop(Process process) throws InterruptedException {
    List<ProcessHandle> children =
        Invocation.launcher(request).isPresent() ? process.descendants().toList() : List.of();
    process.toHandle().destroy();
    children.forEach(ProcessHandle::destroy);
    trace.phase("Stopping");
    if (!Unfinished.isClosing() && !process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly();
    }
  }

  /** Sends the model, and follows what the process says. A line that is no event is a note. */
  private @Nullable Void converse(Process process, IProgressMonitor monitor) throws IOException {
    try (Writer in = process.outputWriter(StandardCharsets.UTF_8)) {
      in.write(source);
    } catch (IOException e) {
      trace.phase("Stopping"); // It has ended without reading, and says why.
    }
    try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
      for (String line = err.readLine(); line != null; line = err.readLine()) {
        if (!EventLines.replay(line, trace, this::fail)
            && trace.failure().isEmpty()
            && !cancelled) {
          trace.note(
              line.replace(
                  request
                      .checkpointFolder(source)
                      .map(folder -> folder + File.separator)
                      .orElse(""),
                  ""));
        }
        monitor.setTaskName(trace.status());
      }
    }
    return null;
  }

  private void fail(Notice failure) {
    if (!cancelled) {
      isRefused = failure.kind() == Notice.Kind.BAD_INPUT && !request.choices().values().isEmpty();
      if (isRefused) {
        Launches.clearOptions(memento);
      }
      trace.fail(
          (failure.kind() == Notice.Kind.FAILED_CHECK
                  ? "Do not rely on this result: "
                  : "The run stopped: ")
              + failure.text()
              + ". Your files and earlier results are unchanged."
              + (isRefused ? " Its options are not kept for the next run." : ""));
    }
  }

  private void finish(int status, Path output) {
    if (status != 0) {
      if (trace.failure().isEmpty()) {
        fail(
            new Notice(
                Notice.Kind.FAULT,
                "the computing process ended with status "
                    + status
                    + ", perhaps because the machine ran out of memory"));
      }
      return;
    }
    History.replace(result, output);
    request.checkpointFolder(source).ifPresent(StateFolder::remove);
    trace.answered();
    Job.createSystem(
            "Opening the result",
            (ICoreRunnable)
                monitor -> {
                  result.getParent().refreshLocal(IResource.DEPTH_INFINITE, monitor);
                  Plugin.later(
                      () -> {
                        if (isInPlace) {
                          return;
                        }
                        if (LastInput.hasStayedSince(asked)) {
                          Plugin.open(result);
                        } else {
                          Plugin.openBehind(result);
                        }
                      });
                })
        .schedule();
  }
}
