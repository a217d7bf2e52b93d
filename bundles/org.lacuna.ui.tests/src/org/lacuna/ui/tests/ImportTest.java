package org.lacuna.ui.tests;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.lacuna.model.analysis.Question;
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
}
