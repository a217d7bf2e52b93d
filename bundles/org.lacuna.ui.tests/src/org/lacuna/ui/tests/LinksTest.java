package org.lacuna.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.catalog.Question;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.launch.Computation;
import org.lacuna.ui.launch.Launches;
import org.lacuna.ui.launch.Runs;
import org.lacuna.ui.results.ResultEditor;

/** Follows each link of the result editor. */
class LinksTest extends Bench {
  /** Other cases may be cancelled. */
  private static boolean mustAnswer(Question question, String model) {
    return Set.of(
                "Square",
                "OffDiagonal",
                "Four",
                "K5",
                "Kite",
                "Wedge",
                "Gap",
                "Magic",
                "Clinic",
                "HardyWeinberg")
            .contains(model)
        || (question == Question.HILBERT
            && Set.of("Vlach", "LastOpenCase", "Five", "T444", "K7").contains(model));
  }

  private static Optional<Link> links() {
    return find(Link.class).stream()
        .filter(link -> link.isVisible() && link.getText().contains("Also:"))
        .findFirst();
  }

  private static boolean isShown(Question question, String model) {
    return page().getActiveEditor() instanceof ResultEditor editor
        && editor
            .shown()
            .filter(
                shown ->
                    Question.of(shown.result()) == question
                        && model.equals(shown.result().getModelName()))
            .isPresent();
  }

  /** Starts a run, and cancels it if it is still going after so many seconds. None may fail. */
  private boolean isAnswered(Question question, String model, int seconds, Runnable start)
      throws Exception {
    Optional<Computation> before = Runs.all().stream().findFirst();
    start.run();
    await(() -> !Runs.all().stream().findFirst().equals(before));
    Computation run = Runs.all().stream().findFirst().orElseThrow();
    long deadline =
        System.nanoTime() + TimeUnit.SECONDS.toNanos(mustAnswer(question, model) ? 100 : seconds);
    await(
        () ->
            isShown(question, model)
                || run.trace().failure().isPresent()
                || System.nanoTime() > deadline);
    assertEquals(Optional.empty(), run.trace().failure(), model + " " + question);
    boolean answered = isShown(question, model);
    System.out.println(question + " of " + model + (answered ? ": answered" : ": cancelled"));
    assertTrue(answered || !mustAnswer(question, model), model + " " + question);
    run.cancel();
    await(() -> runs().length == 0);
    return answered;
  }

  private void followAll(IFile file, String model, int seconds) throws Exception {
    if (!isAnswered(
        Question.HILBERT, model, seconds, () -> Launches.launch(file, model, Question.HILBERT))) {
      return;
    }
    await(() -> links().isPresent());
    for (MatchResult link :
        Pattern.compile("href=\"([A-Z_]+)\"")
            .matcher(links().orElseThrow().getText())
            .results()
            .toList()) {
      IDE.openEditor(page(), ModelFiles.resultOf(file, model, Question.HILBERT));
      await(() -> isShown(Question.HILBERT, model) && links().isPresent());
      Event click = new Event();
      click.text = link.group(1);
      isAnswered(
          Question.valueOf(link.group(1)),
          model,
          seconds,
          () -> links().orElseThrow().notifyListeners(SWT.Selection, click));
    }
    page().closeAllEditors(false);
  }

  @Test
  void ofASmallModel() throws Exception {
    followAll(file("m.lac", "cuts K5 complete 5"), "K5", 100);
  }

  @Test
  @EnabledIfSystemProperty(named = "lacuna.long", matches = "true")
  void ofEveryExample() throws Exception {
    List<IFile> files = new ArrayList<>();
    try (Stream<Path> examples =
        Files.list(Path.of(System.getProperty("lacuna.root"), "examples"))) {
      for (Path example : examples.filter(Files::isRegularFile).sorted().toList()) {
        files.add(file(example.getFileName().toString(), Files.readString(example)));
      }
    }
    files.removeIf(file -> !file.getName().endsWith(".lac"));
    for (IFile file : files) {
      for (Symbol model : ModelFiles.models(file)) {
        // A table with formulas is asked through those, which follow it.
        if (model.formulas().isEmpty()) {
          followAll(file, model.name().orElseThrow(), Integer.getInteger("lacuna.limit"));
        }
      }
    }
  }
}
