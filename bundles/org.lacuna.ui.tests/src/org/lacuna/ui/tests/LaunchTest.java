package org.lacuna.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.lacuna.model.catalog.Question;
import org.lacuna.ui.History;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.launch.Askable;
import org.lacuna.ui.launch.Computation;
import org.lacuna.ui.launch.Launches;
import org.lacuna.ui.launch.Request;
import org.lacuna.ui.launch.Shortcut;
import org.lacuna.ui.launch.Trace;
import org.lacuna.ui.results.ResultEditor;

class LaunchTest extends Bench {
  private static Optional<TableItem> row(int column, String text) {
    return find(Table.class).stream()
        .filter(table -> table.getColumnCount() > 3)
        .flatMap(table -> Arrays.stream(table.getItems()))
        .filter(item -> item.getText(column).equals(text))
        .findFirst();
  }

  private static boolean isOutlined(String heading) {
    return find(Tree.class).stream()
        .flatMap(tree -> Arrays.stream(tree.getItems()))
        .anyMatch(item -> item.getText().equals(heading));
  }

  /**
   * Opens the last row so many times, and gives the representative in the row that is last then.
   */
  private static String openLast(Table table, int times) throws Exception {
    for (int i = 0; i < times; i++) {
      int before = table.getItemCount();
      table.setSelection(before - 1);
      table.notifyListeners(SWT.DefaultSelection, new Event());
      await(() -> table.getItemCount() > before);
    }
    return representative(table.getItem(table.getItemCount() - 1));
  }

  private static String representative(TableItem item) {
    return item.getText(item.getParent().getColumnCount() - 1);
  }

  @Test
  void fromVlachsModelToItsHoleAndThenStale() throws Exception {
    ITextEditor editor = edit("table Vlach 6x4x3\n");
    Shortcut shortcut = new Shortcut();
    shortcut.launch(editor, "run");
    await(
        () ->
            row(2, "4,320").isPresent()
                && shows("Orbit 2: 4,320 holes of degree 12")
                && shows("Up to date"));
    assertEquals("hole", row(2, "4,320").orElseThrow().getText(4));
    assertEquals("cell (6, 4, 3)", representative(row(2, "72").orElseThrow()));
    await(() -> isOutlined("Orbit 2: 4,320 holes of degree 12"));
    assertFalse(isOutlined("A fractional table with these margins"));
    assertTrue(
        openLast(row(2, "4,320").orElseThrow().getParent(), 2).startsWith("no. 4,320:  ½·[("));
    assertEquals(
        "Vlach - Hilbert Basis",
        DebugUITools.getLastLaunch(IDebugUIConstants.ID_RUN_LAUNCH_GROUP).getName());

    widget(editor).setText("table Vlach 3x3x3\n");
    editor.doSave(null);
    await(() -> shows("Stale"));

    assertEquals(
        Optional.of(new Askable.Target(project.getFile("m.lac"), "Vlach")),
        ((Askable) page().getActiveEditor()).target());
    Launches.launch(project.getFile("m.lac"), "Vlach", Question.MARKOV);
    await(() -> shows("Markov basis of 81 moves"));
  }

  @Test
  void anOrbitOfMillionsOpensAtItsLastElement() throws Exception {
    // A made-up result: the view shows any orbit that a file names, and this one has 10! elements.
    Files.writeString(
        ModelFiles.path(project).resolve("big.lacr"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <lacuna:ResultFile xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:lacuna="urn:lacuna:model:1" format="1">
          <results xsi:type="lacuna:HilbertResult" source="table 10 { margins [1] }" groupOrder="3628800">
            <statistics symmetry="true"/>
            <orbits size="3628800" hole="true" representative="0 1 2 3 4 5 6 7 8 9"/>
          </results>
        </lacuna:ResultFile>
        """);
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    IDE.openEditor(page(), project.getFile("big.lacr"));
    await(() -> row(2, "3,628,800").isPresent());

    assertEquals(
        "no. 3,628,800:  9·(1) + 8·(2) + 7·(3) + 6·(4) + 5·(5) + 4·(6) + 3·(7) + 2·(8) + (9)",
        openLast(row(2, "3,628,800").orElseThrow().getParent(), 4));
  }

  @Test
  void aLongRunIsCancelledAndLeavesNoResult() throws Exception {
    Launches.launch(file("m.lac", "semigraphoid 6"), "", Question.HILBERT);
    await(() -> runs().length == 1 && !((Computation) runs()[0]).trace().samples().isEmpty());
    Launches.launch(project.getFile("m.lac"), "", Question.HILBERT);
    await(
        () ->
            Arrays.stream(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().startsWith("Launching")));
    assertEquals(1, runs().length, "a second launch joins the first");
    Job run = runs()[0];
    run.cancel();
    await(
        () -> run.getState() == Job.NONE && ProcessHandle.current().children().findAny().isEmpty());
    assertEquals(IStatus.CANCEL, run.getResult().getSeverity());
    Trace trace = ((Computation) run).trace();
    for (int step : new int[] {1, 2, 3}) {
      trace.sample(step, 0, 0);
    }
    assertEquals(
        List.of(1, 2, 3),
        trace.samples().stream().map(Trace.Sample::step).toList(),
        "a lower step starts a new plot");
    assertFalse(Files.exists(ModelFiles.path(project).resolve("m.lacr")));
  }

  @Test
  void aRunPastItsMemoryBudgetSparesUnsavedText() throws Exception {
    ITextEditor editor = edit("");
    widget(editor).append("cone { generators (1, 0), (1, 90000000) }");
    Launches.launch(
        new Request(
            project.getFile("m.lac").getFullPath().toString(),
            "",
            Question.HILBERT,
            0,
            64,
            true,
            true,
            Map.of()));
    await(
        () ->
            shows("needs more than the memory limit") && shows("allow more with 'Memory budget'"));
    assertTrue(
        find(Shell.class).stream().noneMatch(shell -> shell.getData() instanceof MessageDialog));
    assertTrue(editor.isDirty() && widget(editor).getText().contains("90000000"));
  }

  @Test
  void aDamagedOrNewerResultIsExplainedAndLeftAlone() throws Exception {
    for (Map.Entry<String, String> bad :
        Map.of("1", "the result is damaged", "9", "from a newer Lacuna").entrySet()) {
      String text = "<lacuna:ResultFile format=\"" + bad.getKey() + "\"><resu";
      IFile file = file(bad.getKey() + ".lacr", text);
      IDE.openEditor(page(), file);
      await(() -> shows(bad.getValue()));
      assertEquals(text, Files.readString(ModelFiles.path(file)));
    }
  }

  private void launchStored(String configuration) throws Exception {
    file("m.lac", "cuts K5 complete 5");
    IFile stored = file("old.launch", configuration.replace("PROJECT", project.getName()));
    DebugUITools.launch(
        DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(stored), "run");
  }

  @Test
  void aLaunchOfFormatOneStillRuns() throws Exception {
    launchStored(
        """
        <?xml version="1.0" encoding="UTF-8" standalone="no"?>
        <launchConfiguration type="org.lacuna.ui.launch">
          <stringAttribute key="algorithm" value="COMBINED"/>
          <stringAttribute key="file" value="/PROJECT/m.lac"/>
          <intAttribute key="format" value="1"/>
          <intAttribute key="megabytes" value="512"/>
          <stringAttribute key="model" value="K5"/>
          <stringAttribute key="question" value="HILBERT"/>
          <booleanAttribute key="symmetry" value="true"/>
          <intAttribute key="threads" value="1"/>
        </launchConfiguration>
        """);
    await(() -> shows("17 elements in 2 orbits") && shows("on 1 thread"));
  }

  @Test
  void aLaunchOfFormatTwoStillRuns() throws Exception {
    launchStored(
        """
            <?xml version="1.0" encoding="UTF-8" standalone="no"?>
            <launchConfiguration type="org.lacuna.ui.launch">
                <stringAttribute key="algorithm" value="partial-flat"/>
                <stringAttribute key="file" value="/PROJECT/m.lac"/>
                <intAttribute key="format" value="2"/>
                <stringAttribute key="maxDegree" value="2"/>
                <stringAttribute key="model" value="K5"/>
                <stringAttribute key="question" value="HILBERT"/>
            </launchConfiguration>
            """);
    await(() -> shows("no hole up to degree 2") && shows("partial-flat"));
  }

  @Test
  void everyQuestionAboutAModelHasItsPage() throws Exception {
    IFile file = file("m.lac", "monoid Gap { generators (1, 0), (1, 1), (1, 3) }");
    for (Question question : Question.values()) {
      if (question.about() == Question.About.GENERATORS) {
        Launches.launch(file, "Gap", question);
        await(
            () ->
                page().getActiveEditor() instanceof ResultEditor editor
                    && editor
                        .shown()
                        .filter(shown -> Question.of(shown.result()) == question)
                        .isPresent());
        assertTrue(shows("Gap, the monoid generated by 3 vectors"));
      }
    }
  }

  @Test
  void resultsFollowARenamedModelFile() throws Exception {
    IFile model = file("a.lac", "table T 2x2");
    file("a.T.lacr", "one");
    file("a.b.lac", "table 2x2");
    file("a.b.lacr", "two");
    project.getFolder(History.FOLDER).create(false, true, null);
    file(History.FOLDER + "/a.T.2001-02-03_04-05-06.lacr", "three");
    model.move(project.getFile("c.lac").getFullPath(), false, null);
    await(() -> History.of(project.getFile("c.T.lacr")).size() == 1);
    assertEquals(
        List.of(true, true, false),
        Stream.of("c.T.lacr", "a.b.lacr", "a.T.lacr")
            .map(name -> project.getFile(name).exists())
            .toList());
  }
}
