package org.lacuna.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.lacuna.model.catalog.Question;
import org.lacuna.ui.launch.Launches;
import org.lacuna.ui.launch.Request;
import org.lacuna.ui.wizards.ImportWizard;

class ImportTest extends Bench {
  private void importing(String name, String text, String preview) throws Exception {
    new ImportWizard.Launcher().open(file(name, text).getLocation());
    await(() -> find(Text.class).stream().anyMatch(field -> field.getText().contains(preview)));
    find(Button.class).stream()
        .filter(button -> button.getText().equals("&Finish"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    await(() -> page().getActiveEditor() instanceof ITextEditor);
  }

  @Test
  void aCsvFileBecomesAModelWhoseBoundsAreAHeatMap() throws Exception {
    importing(
        "survey.csv",
        "Sex,Smoker,n\nm,yes,12\nm,no,30\nf,yes,7\nf,no,41\n",
        "axis Smoker: yes, no");
    Launches.launch(project.getFile("survey.lac"), "survey", Question.MARGINS);
    await(() -> shows("[0..19, 23..42]"));
  }

  @Test
  void aNormalizFileBecomesAModel() throws Exception {
    importing("wedge.in", "amb_space 2\ncone 2\n1 0\n1 3\n", "generators (1, 0), (1, 3)");
    Launches.launch(project.getFile("wedge.lac"), "wedge", Question.HILBERT);
    await(() -> shows("4 elements in 2 orbits"));
    Launches.launch(project.getFile("wedge.wedge.lacr"), "", Question.VERIFY);
    await(() -> shows("passes the check"));
  }

  @Test
  void implicationsAndSurveysHaveTheirPages() throws Exception {
    Launches.launch(
        file("m.lac", "semigraphoid Q { variables a, b, c given (a, b c) then (a, b | c) }"),
        "Q",
        Question.IMPLIES);
    await(() -> shows("follows by the semi-graphoid axioms"));
    Launches.launch(
        Request.standard(project.getFullPath().toString(), "12", Question.SURVEY_TABLES));
    await(() -> shows("r×s×2"));
  }

  @Test
  void aColumnIsLeftOutByItsTickBox() throws Exception {
    byte[] bytes =
        "Sex,Город,Remark,n\nm,Москва,late,12\nm,Казань,,30\nf,Москва,,7\n"
            .getBytes("windows-1251");
    IFile file = project.getFile("towns.csv");
    file.create(bytes, IResource.NONE, null);
    new ImportWizard.Launcher().open(file.getLocation());
    Predicate<String> said =
        text -> find(Text.class).stream().anyMatch(field -> field.getText().contains(text));
    await(() -> said.test("axis Remark") && said.test("guessed to be windows-1251"));
    Table columns =
        find(Table.class).stream()
            .filter(table -> (table.getStyle() & SWT.CHECK) != 0)
            .findFirst()
            .orElseThrow();
    assertEquals(
        List.of(true, true, true, false),
        Arrays.stream(columns.getItems()).map(TableItem::getChecked).toList());
    columns.getItem(2).setChecked(false);
    Event tick = new Event();
    tick.detail = SWT.CHECK;
    columns.notifyListeners(SWT.Selection, tick);
    await(() -> said.test("axis Город: Москва, Казань") && !said.test("axis Remark"));
    columns.getShell().close();
  }

  @Test
  void aWorkbookIsRead() throws Exception {
    IFile file = project.getFile("herd.xlsx");
    file.create(ImportTest.class.getResourceAsStream("herd.xlsx"), false, null);
    new ImportWizard.Launcher().open(file.getLocation());
    await(
        () ->
            find(Text.class).stream()
                .anyMatch(field -> field.getText().contains("axis Feed: oats, hay")));
    find(Shell.class).stream()
        .filter(shell -> shell.getText().equals("Import"))
        .forEach(Shell::close);
  }

  @Test
  void theGuessesAreShownAndATakenNameIsAvoided() throws Exception {
    file("r.lac", "table 2x2");
    new ImportWizard.Launcher()
        .open(file("r.csv", "rownames,A,B,Freq\n1,x,u,3\n2,y,v,4\n").getLocation());
    await(
        () ->
            find(Combo.class).stream()
                .map(Combo::getText)
                .toList()
                .containsAll(List.of("guess: Freq", "guess: UTF-8", "all line sums")));
    Button finish =
        find(Button.class).stream()
            .filter(button -> button.getText().equals("&Finish"))
            .findFirst()
            .orElseThrow();
    assertTrue(finish.isEnabled());
    finish.notifyListeners(SWT.Selection, new Event());
    await(() -> project.getFile("r-2.lac").exists());
  }
}
