package org.lacuna.ui;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.MultiPartInitException;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.language.ide.EditorServices;
import org.lacuna.model.options.InputException;

/** The bundle's shared things. */
public final class Plugin {
  public static final String ID = "org.lacuna.ui";

  private Plugin() {}

  private static final class Lazy {
    static final EditorServices SERVICES = new EditorServices();
  }

  /** The language's services. The first call sets them up, which takes a moment. */
  public static EditorServices services() {
    return Lazy.SERVICES;
  }

  public static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode(ID);
  }

  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(ID, "icons/" + name + ".svg").orElseThrow();
  }

  /** An icon that lives as long as the widget. */
  public static Image image(String name, Widget owner) {
    Image image = icon(name).createImage();
    owner.addListener(SWT.Dispose, event -> image.dispose());
    return image;
  }

  public static Optional<IWorkbenchPage> page() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage);
  }

  /** Runs on the UI thread soon, unless the workbench has gone. */
  public static void later(Runnable task) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(task);
    }
  }

  /** Computes in a job, then hands the value to the UI thread if the widget is still there. */
  public static <T> Job background(
      String name, Widget widget, Function<Progress, T> work, Consumer<T> then) {
    return background(name, widget, work, then, () -> {});
  }

  /** The same, with a last step on the UI thread that follows a failure too. */
  public static <T> Job background(
      String name, Widget widget, Function<Progress, T> work, Consumer<T> then, Runnable atLast) {
    Consumer<Runnable> onWidget =
        step ->
            later(
                () -> {
                  if (!widget.isDisposed()) {
                    step.run();
                  }
                });
    Job job =
        Job.createSystem(
            name,
            (ICoreRunnable)
                monitor -> {
                  Runnable last = atLast;
                  try {
                    T value =
                        work.apply(
                            Progress.until(() -> monitor.isCanceled() || widget.isDisposed()));
                    last =
                        () -> {
                          try {
                            then.accept(value);
                          } finally {
                            atLast.run();
                          }
                        };
                  } catch (CancelledException e) {
                    throw new OperationCanceledException();
                  } catch (LimitException | InputException e) {
                    tell(name, String.valueOf(e.getMessage()));
                  } finally {
                    onWidget.accept(last);
                  }
                });
    job.schedule();
    return job;
  }

  public static Action action(String text, Runnable effect) {
    return new Action(text) {
      @Override
      public void run() {
        effect.run();
      }
    };
  }

  /** Gives a command of the platform its meaning within a part. */
  public static void bind(IWorkbenchPartSite site, String command, Runnable effect) {
    site.getService(IHandlerService.class)
        .activateHandler(command, new ActionHandler(action(command, effect)));
  }

  public static Action action(String text, String icon, Runnable effect) {
    Action action = action(text, effect);
    action.setImageDescriptor(icon(icon));
    return action;
  }

  /** Shows something that went wrong and is no fault of the program's. It blocks nothing. */
  public static void tell(String title, String message) {
    later(
        () -> {
          MessageDialog dialog =
              new MessageDialog(
                  PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                  title,
                  null,
                  message.replace("&", "&&"),
                  MessageDialog.WARNING,
                  0,
                  "OK") {
                @Override
                protected int getShellStyle() {
                  return super.getShellStyle() & ~SWT.APPLICATION_MODAL;
                }
              };
          dialog.setBlockOnOpen(false);
          dialog.open();
        });
  }

  public static void open(IFile file) {
    page()
        .ifPresent(
            page -> {
              try {
                IDE.openEditor(page, file);
              } catch (PartInitException e) {
                ILog.get().log(e.getStatus());
              }
            });
  }

  /** Adds a tab for a file behind the one in front, and leaves the keyboard where it is. */
  public static void openBehind(IFile file) {
    for (IWorkbenchPage page : page().stream().toList()) {
      FileEditorInput input = new FileEditorInput(file);
      try {
        if (page.findEditors(input, null, IWorkbenchPage.MATCH_INPUT).length == 0) {
          page.openEditors(
              new IEditorInput[] {input},
              new String[] {IDE.getEditorDescriptor(file, true, false).getId()},
              new IMemento[1],
              IWorkbenchPage.MATCH_INPUT,
              -1);
        }
      } catch (PartInitException | MultiPartInitException e) {
        ILog.get().log(e.getStatus());
      }
    }
  }

  /**
   * Reveals a view that nobody has asked for, unless it has no place of its own just now and would
   * open over the editor.
   */
  public static void offer(String view) {
    page()
        .filter(
            page ->
                !page.isPageZoomed()
                    && Optional.ofNullable(page.findViewReference(view))
                        .filter(known -> page.getPartState(known) == IWorkbenchPage.STATE_MINIMIZED)
                        .isEmpty())
        .ifPresent(page -> reveal(view));
  }

  /** Opens a view or brings it forward, and leaves the focus where it is. */
  public static void reveal(String view) {
    try {
      for (IWorkbenchPage page : page().stream().toList()) {
        page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
      }
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
