package org.lacuna.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.lacuna.ui.launch.Computation;
import org.lacuna.ui.pictures.PictureCanvas;

/** The running workbench, as the tests handle it. Tests run on the UI thread. */
abstract class Bench {
  private static final List<String> ERRORS = new CopyOnWriteArrayList<>();

  IProject project;

  /** A condition that may throw. */
  interface Condition {
    boolean holds() throws Exception;
  }

  @BeforeAll
  static void listenToTheLog() {
    Platform.addLogListener(
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR)) {
            ERRORS.add(status.toString());
          }
        });
  }

  @BeforeEach
  void makeProject() throws CoreException {
    project = ResourcesPlugin.getWorkspace().getRoot().getProject("test" + System.nanoTime());
    project.create(null);
    project.open(null);
  }

  @AfterEach
  void nothingWentWrong() throws Exception {
    Job.getJobManager().cancel(Computation.FAMILY);
    await(() -> runs().length == 0);
    page().closeAllEditors(false);
    Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.getData() instanceof MessageDialog)
        .forEach(Shell::close);
    assertEquals(List.of(), ERRORS);
    Path log = Platform.getLogFileLocation().toPath();
    assertFalse(
        Files.exists(log)
            && Pattern.compile("(?m)^!ENTRY \\S+ 4 ").matcher(Files.readString(log)).find(),
        "an error is in " + log);
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Job[] runs() {
    return Job.getJobManager().find(Computation.FAMILY);
  }

  IFile file(String name, String text) throws CoreException {
    IFile file = project.getFile(name);
    file.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    return file;
  }

  ITextEditor edit(String text) throws CoreException {
    return (ITextEditor) IDE.openEditor(page(), file("m.lac", text));
  }

  static StyledText widget(ITextEditor editor) {
    return (StyledText) editor.getAdapter(Control.class);
  }

  static void command(String id) throws Exception {
    PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
  }

  /** All widgets of a type in all windows. */
  static <T> List<T> find(Class<T> type) {
    return Arrays.stream(Display.getCurrent().getShells())
        .flatMap(Bench::below)
        .filter(type::isInstance)
        .map(type::cast)
        .distinct()
        .toList();
  }

  private static Stream<Control> below(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(Bench::below)
            : Stream.empty());
  }

  static boolean shows(String text) {
    return Stream.of(
            find(Label.class).stream().map(Label::getText),
            find(Link.class).stream().map(Link::getText),
            find(StyledText.class).stream()
                .filter(shown -> !shown.getEditable())
                .map(StyledText::getText),
            find(PictureCanvas.class).stream().map(canvas -> canvas.picture().spoken()))
        .flatMap(s -> s)
        .anyMatch(shown -> shown.contains(text));
  }

  static void await(Condition condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(120);
    while (!condition.holds()) {
      assertTrue(System.nanoTime() < deadline, "the workbench never got there");
      for (int i = 0; i < 50 && Display.getCurrent().readAndDispatch(); i++) {
        Thread.onSpinWait();
      }
      Thread.sleep(5);
    }
  }
}
