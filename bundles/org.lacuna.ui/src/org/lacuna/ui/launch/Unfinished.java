package org.lacuna.ui.launch;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.lacuna.ui.Plugin;
import org.osgi.service.prefs.BackingStoreException;

/**
 * Runs that the workbench is closed on. Closing asks first, and the next start offers to resume
 * them, also after a crash.
 */
public final class Unfinished implements IStartup, IWorkbenchListener {
  private static final String KEY = "unfinished";
  private static final AtomicBoolean CLOSING = new AtomicBoolean();

  static boolean isClosing() {
    return CLOSING.get();
  }

  private static List<Computation> going() {
    return Runs.all().stream().filter(Computation::isGoing).toList();
  }

  /** Stores the mementos of the launches that are going, each in Base64. */
  static void remember() {
    if (isClosing()) {
      return;
    }
    Plugin.preferences()
        .put(
            KEY,
            going().stream()
                .map(
                    run ->
                        Base64.getEncoder()
                            .encodeToString(run.memento().getBytes(StandardCharsets.UTF_8)))
                .collect(Collectors.joining(" ")));
    try {
      Plugin.preferences().flush();
    } catch (BackingStoreException e) {
      ILog.get().warn("The runs that are going could not be noted", e);
    }
  }

  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench().addWorkbenchListener(this);
    Plugin.later(() -> LastInput.watch(PlatformUI.getWorkbench().getDisplay()));
    List<Request> left =
        Arrays.stream(Plugin.preferences().get(KEY, "").split(" ", -1))
            .filter(word -> !word.isEmpty())
            .flatMap(
                word ->
                    Launches.stored(
                        new String(Base64.getDecoder().decode(word), StandardCharsets.UTF_8))
                        .stream())
            .distinct()
            .toList();
    if (!left.isEmpty()) {
      Plugin.later(
          () -> {
            if (ask(
                "Resume Runs",
                "These runs had not finished when Lacuna was closed:\n"
                    + lines(left.stream().map(Request::title))
                    + "\n\nA run that keeps checkpoints goes on from its last one, now or whenever it is asked for again.",
                "&Resume",
                "&Not Now")) {
              left.forEach(Launches::launch);
            }
            remember();
          });
    }
  }

  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    return forced
        || going().isEmpty()
        || ask(
            "Runs Are Going",
            "Closing Lacuna stops these runs:\n"
                + lines(
                    going().stream()
                        .map(
                            run ->
                                run.getName()
                                    + (run.keepsState()
                                        ? ", which can be resumed"
                                        : ", which will have to start again"))),
            "&Stop and Close",
            "&Keep Running");
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    remember();
    CLOSING.set(true);
    Job.getJobManager().cancel(Computation.FAMILY);
  }

  private static String lines(Stream<String> titles) {
    return titles.map(title -> "\n•  " + title.replace("&", "&&")).collect(Collectors.joining());
  }

  private static boolean ask(String title, String message, String yes, String no) {
    return MessageDialog.open(
            MessageDialog.QUESTION,
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            title,
            message,
            SWT.NONE,
            yes,
            no)
        == 0;
  }
}
