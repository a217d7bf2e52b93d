package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.model.files.FolderLock;
import org.lacuna.model.options.InputException;

/**
 * One run saves, and a run that differs in something that a user can change takes over. It has to
 * answer as it would by itself, or refuse.
 */
class ChangedRunsTest {
  private static final String CUTS = Lacuna.generators("cuts complete 6");
  private static final String AUTO = "symmetry auto }";
  private static final String SQUARES =
      "cone { inequalities (1,0,0,0,0,0), (0,1,0,0,0,0), (0,0,1,0,0,0), (0,0,0,1,0,0), (0,0,0,0,1,0), (0,0,0,0,0,1) equations (2,2,3,-3,-1,-1) ";

  @TempDir Path folder;
  private final Map<List<String>, JsonObject> alone = new HashMap<>();
  private int folders;

  private static List<String> ask(String question, String model, String... options) {
    List<String> command = new ArrayList<>(List.of(question, "-e", model));
    command.addAll(List.of(options));
    return command;
  }

  private static Lacuna run(List<String> command, String... more) {
    List<String> all = new ArrayList<>(command);
    all.addAll(List.of(more));
    all.add("--json");
    return Lacuna.run(all.toArray(String[]::new));
  }

  private static JsonObject answer(Lacuna run) {
    JsonObject answer = run.object();
    answer.remove("statistics");
    return answer;
  }

  /** Returns whether the run has answered. */
  private boolean rightOrRefused(List<String> command, String option, List<String> saving) {
    Lacuna run = run(command, option);
    if (run.status() == 0) {
      assertEquals(
          alone.computeIfAbsent(command, key -> answer(run(key))),
          answer(run),
          command + " after " + saving);
    } else {
      assertEquals(List.of(2, ""), List.of(run.status(), run.out()), run.err());
      assertTrue(run.err().matches("(?s).*(give --checkpoint|leave out --basis).*"), run.err());
    }
    return run.status() == 0;
  }

  /** The folder as a run leaves it that has ended, or has been stopped before its last phase. */
  private String copyOf(Path saved, boolean hasEnded) throws IOException {
    Path copy = Files.createDirectory(folder.resolve("copy" + folders++));
    for (File file : saved.toFile().listFiles(File::isFile)) {
      if (hasEnded || !file.getName().equals("reduction.lacc")) {
        Files.copy(file.toPath(), copy.resolve(file.getName()));
      }
    }
    return "--checkpoint=" + copy;
  }

  /**
   * Each change is made after the first of the commands has saved, and undone before it resumes.
   */
  private void changeEach(List<List<String>> commands) throws IOException {
    for (List<String> saving : commands) {
      Path saved = folder.resolve("saved" + folders++);
      assertEquals(0, run(saving, "--checkpoint=" + saved).status(), saving.toString());
      assertTrue(rightOrRefused(saving, copyOf(saved, true), saving), saving.toString());
      for (List<String> resuming : saving == commands.get(0) ? commands : commands.subList(0, 2)) {
        rightOrRefused(resuming, copyOf(saved, true), saving);
        rightOrRefused(resuming, copyOf(saved, false), saving);
      }
    }
  }

  private static List<String> models() {
    List<String> columns =
        new ArrayList<>(
            List.of(CUTS.substring("generators ".length()).strip().split("(?<=\\)), ")));
    Collections.reverse(columns);
    String doubled = "grading (" + "0, ".repeat(15) + "2) ";
    String skewed = "grading (1, " + "0, ".repeat(14) + "1) ";
    return List.of(
        "monoid { " + CUTS + AUTO,
        "monoid { " + CUTS + "}",
        "monoid { " + CUTS + doubled + AUTO,
        "monoid { " + CUTS + skewed + AUTO,
        "monoid { " + CUTS + "level (" + "0, ".repeat(15) + "1) }",
        "monoid { generators " + String.join(", ", columns) + " " + AUTO,
        "monoid { generators " + String.join(", ", columns.subList(1, 32)) + " " + AUTO,
        "cuts complete 6");
  }

  @Test
  void aPlacingAndItsReduction() throws IOException {
    List<List<String>> commands = new ArrayList<>();
    for (String question : List.of("hilbert", "normal")) {
      models().forEach(model -> commands.add(ask(question, model)));
    }
    for (String option :
        List.of(
            "--no-symmetry",
            "--algorithm=combined",
            "--algorithm=partial",
            "--max-degree=1",
            "--max-degree=3",
            "--max-degree=4",
            "--threads=1",
            "--budget-share=0.001",
            "--all")) {
      commands.add(ask("hilbert", models().get(0), option));
    }
    commands.add(ask("hilbert", models().get(2), "--max-degree=4"));
    commands.add(ask("normal", models().get(0), "--no-symmetry"));
    changeEach(commands);
  }

  @Test
  void theLattice() throws IOException {
    String rays = "generators (2, 0, 0), (0, 2, 0), (0, 0, 2), (3, 3, -2), (3, -2, 3), (-2, 3, 3) ";
    List<List<String>> commands = new ArrayList<>();
    for (String question : List.of("hilbert", "normal")) {
      commands.add(ask(question, "cone { " + rays + AUTO));
      commands.add(ask(question, "monoid { " + rays + AUTO));
      commands.add(ask(question, "cone { " + rays + "symmetry (1 2) }"));
      commands.add(ask(question, "cone { " + rays + "congruences (1, 0, 0) mod 2 " + AUTO));
    }
    commands.add(ask("hilbert", "cone { " + rays + AUTO, "--cross-check"));
    changeEach(commands);
  }

  @Test
  void aCompletion() throws IOException {
    changeEach(
        List.of(
            ask("hilbert", SQUARES + AUTO),
            ask("hilbert", SQUARES + "}"),
            ask("normal", SQUARES + AUTO),
            ask(
                "hilbert",
                SQUARES.replace("(1,0,0,0,0,0), (0,1,0,0,0,0)", "(0,1,0,0,0,0), (1,0,0,0,0,0)")
                    + AUTO),
            ask("hilbert", SQUARES + "congruences (1,1,0,0,0,0) mod 2 " + AUTO),
            ask("hilbert", SQUARES + "level (1,0,0,0,0,0) }"),
            ask("hilbert", SQUARES + "grading (1,1,1,1,1,1) " + AUTO, "--max-degree=3"),
            ask("hilbert", SQUARES + AUTO, "--algorithm=combined")));
  }

  @Test
  void aMarkovBasis() throws IOException {
    String cells = "monoid { " + Lacuna.generators("table 3x3x3");
    changeEach(
        List.of(
            ask("markov", cells + AUTO),
            ask("markov", cells + "}"),
            ask("markov", cells + AUTO, "--no-symmetry"),
            ask("markov", cells + AUTO, "--threads=1", "--all"),
            ask("markov", "table 3x3x3"),
            ask("markov", "table 3x3x3 { zeros (1, 1, 1) }"),
            ask("markov", "table 3x3x3 { margins [1 2] [2 3] }"),
            ask("markov", "monoid { relations (1, 1, -1, -1) }"),
            ask("markov", "monoid { relations (2, 2, -2, -2) }"),
            ask("hilbert", cells + AUTO)));
  }

  @Test
  void aSavedBasis() {
    String rays = "generators (2, 0, 1), (0, 2, 1), (0, 0, 1), (3, 3, 1) ";
    List<String> models =
        List.of(
            "monoid { " + rays + AUTO,
            "monoid { " + rays + "}",
            "cone { " + rays + "congruences (1, 1, 0) mod 2 }",
            "monoid { " + rays + "grading (1, 1, 2) " + AUTO,
            "monoid { " + rays + "level (0, 0, 1) }",
            "monoid { " + rays.replace("(3, 3, 1)", "(2, 2, 1)") + AUTO);
    List<List<String>> savings = new ArrayList<>();
    models.forEach(model -> savings.add(ask("hilbert", model)));
    for (String option : List.of("--no-symmetry", "--max-degree=0", "--algorithm=full")) {
      savings.add(ask("hilbert", models.get(0), option));
    }
    savings.add(ask("run", models.get(0)));
    Path file = folder.resolve("basis.lacr");
    int answered = 0;
    for (List<String> saving : savings) {
      assertEquals(0, run(saving, "--output=" + file).status());
      for (String question : List.of("holes", "check")) {
        for (String model : models.subList(0, 4)) {
          answered += rightOrRefused(ask(question, model), "--basis=" + file, saving) ? 1 : 0;
        }
      }
      for (String model : models) {
        for (String option : List.of("--no-symmetry", "--threads=1")) {
          Lacuna run = run(ask("normal", model, option), "--basis=" + file);
          assertTrue(
              run.status() == 2
                  || run.object()
                      .get("normal")
                      .equals(run(ask("normal", model)).object().get("normal")),
              model + " after " + saving);
        }
      }
    }
    assertEquals(2 * 6, answered);
  }

  /** The journals are those of surveys that have decided everything, and were stopped then. */
  @Test
  void aJournal() throws IOException {
    Path graphs = Files.writeString(folder.resolve("graphs.g6"), "D~{\nC~\n");
    Path kept = folder.resolve("kept");
    List<List<String>> surveys =
        List.of(
            List.of("survey", "cuts", "--vertices=5"),
            List.of("survey", "cuts", "--vertices=5", "--no-symmetry"),
            List.of("survey", "cuts", "--vertices=4"),
            List.of("survey", "cuts", graphs.toString()),
            List.of("survey", "tables", "--max-cells=16"));
    surveys.forEach(survey -> alone.put(survey, answer(run(survey, "--checkpoint=" + kept))));
    for (List<String> saving : surveys) {
      List<String> failing = new ArrayList<>(saving);
      failing.addAll(List.of("--checkpoint", kept.toString()));
      for (List<String> resuming : surveys) {
        stopAtItsAnswer(failing);
        assertTrue(kept.toFile().list().length > 0);
        assertTrue(rightOrRefused(resuming, "--checkpoint=" + kept, saving));
      }
    }
  }

  private static void stopAtItsAnswer(List<String> command) {
    PrintWriter closed =
        new PrintWriter(Writer.nullWriter()) {
          @Override
          public void flush() {
            throw new InputException("stopped");
          }

          @Override
          public boolean checkError() {
            return false;
          }
        };
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            closed,
            new PrintWriter(Writer.nullWriter()),
            false,
            false,
            () -> Lacuna.LANGUAGE);
    assertEquals(2, LacunaCommand.execute(terminal, command.toArray(String[]::new)));
  }

  /** A refusal in this process must not free the folder for another. */
  @Test
  void aFolderStaysLockedAfterARefusal() throws Exception {
    String[] command = {"hilbert", "-e", "table 2x2", "--checkpoint", folder.toString()};
    try (FolderLock lock = FolderLock.on(folder.resolve("lock"), "taken")) {
      assertTrue(Lacuna.run(command).err().contains("another run is using this folder"));
      assertEquals(2, Lacuna.process(command).start().waitFor());
      assertTrue(lock.channel().isOpen());
    }
    assertEquals(0, Lacuna.run(command).status());
  }

  @Test
  void theCheckpointOfAnotherQuestionIsNamedAsSuch() {
    for (List<String> order : List.of(List.of("hilbert", "markov"), List.of("markov", "hilbert"))) {
      String checkpoint = "--checkpoint=" + folder.resolve(order.get(0));
      assertEquals(0, Lacuna.run(order.get(0), "-e", "table 3x3x3", checkpoint).status());
      String refusal = Lacuna.run(order.get(1), "-e", "table 3x3x3", checkpoint).err();
      assertTrue(refusal.contains("another question"), refusal);
    }
  }
}
