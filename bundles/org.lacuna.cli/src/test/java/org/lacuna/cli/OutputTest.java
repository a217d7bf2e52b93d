package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;
import org.lacuna.model.questions.HilbertAnalysis;
import org.lacuna.reports.results.ResultJson;

class OutputTest {
  @TempDir Path folder;

  @Test
  void theTextOpensWithTheVerdictAndShowsHolesInTheModelsTerms() {
    List<String> lines =
        Lacuna.run("hilbert", "-e", "monoid Gap { generators (1, 0), (1, 1), (1, 3) }")
            .out()
            .lines()
            .map(String::strip)
            .toList();
    assertEquals(
        "Gap, the monoid on 3 vectors of length 2, is not normal in the lattice that its generators span.",
        lines.get(0));
    assertTrue(lines.containsAll(List.of("(1, 2)", "1/2·(1, 1) + 1/2·(1, 3)")), lines.toString());
    assertTrue(Lacuna.run("hilbert", "-e", "table 6x4x3").out().contains("axis 2 × axis 3"));
  }

  @Test
  void labelsStayText() {
    String model = "table { axis A: \"=A1\", \"50%_x\" axis B: 1 }";
    assertTrue(
        Lacuna.run("matrix", "--format", "latex", "-e", model).out().contains("(50\\%\\_x, +)"));
    assertTrue(
        Lacuna.run("matrix", "--format", "csv", "-e", "cuts { edges \"=A1\"-b }")
            .out()
            .contains("\n'=A1-b,0,1\n"));
  }

  @Test
  void resultsSurviveTheirFile() throws IOException {
    Path file = folder.resolve("tour.lacr");
    Lacuna run =
        Lacuna.run(
            "hilbert",
            Lacuna.ROOT.resolve("examples/tour.lac").toString(),
            "--json",
            "--output",
            file.toString());
    StringWriter again = new StringWriter();
    ResultFiles.load(file)
        .forEach(
            result ->
                ResultJson.write(
                    Lacuna.LANGUAGE.answerOf(result, "file"), false, Progress.NONE, again));
    assertEquals(run.out(), again.toString());
    String text = Files.readString(file);
    for (String damaged :
        List.of(
            text.substring(0, text.length() / 2),
            text.replace("format=\"2\"", "format=\"3\""),
            text.replace(" size=\"1\"", ""),
            text.replace("representative=\"1 0\"", "representative=\"1\""),
            text.replace("urn:lacuna", "file:///nowhere"),
            "")) {
      Files.writeString(file, damaged);
      assertThrows(
          InputException.class,
          () -> ResultFiles.load(file).forEach(result -> Lacuna.LANGUAGE.answerOf(result, "file")));
    }
  }

  @Test
  void aFailedWriteKeepsTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("old.lacr"), "old");
    assertThrows(
        InputException.class,
        () ->
            AtomicFile.write(
                file,
                out -> {
                  out.write(new byte[100_000]);
                  throw new IOException("No space left on device");
                }));
    assertEquals("old", Files.readString(file));
    assertEquals(1, folder.toFile().list().length);
  }

  @Test
  void pagesOfAnOrbitJoinUp() {
    CompiledModel compiled =
        CompiledModel.of(Lacuna.LANGUAGE.models(new SourceText("text", "cuts complete 6")).get(0));
    HilbertResult result = HilbertAnalysis.basis(compiled, Settings.standard(), Progress.NONE);
    try (OrbitElements elements = new OrbitElements(compiled, result, Progress.NONE)) {
      Orbit orbit = result.getOrbits().get(2);
      List<IntVector> all = elements.page(orbit, BigInteger.ZERO, 100);
      assertEquals(30, all.size());
      for (int from = 0; from < 30; from++) {
        assertEquals(
            all.subList(from, Math.min(30, from + 4)),
            elements.page(orbit, BigInteger.valueOf(from), 4));
      }
    }
  }

  @Test
  void helpAndCompletion() {
    assertTrue(Lacuna.run("--help").out().contains("hilbert"));
    assertTrue(Lacuna.run("hilbert", "--help").out().contains("--no-symmetry"));
    assertTrue(Lacuna.run("completion").out().contains("--no-symmetry"));
  }

  @Test
  void aTerminalGetsTwoScreensAndAPipeMayClose() throws Exception {
    String model = "cone { generators (1, 0), (1, 9000) }";
    ProcessBuilder onScreen = Lacuna.process("hilbert", "-e", model);
    onScreen.command().add(1, "-Dlacuna.screen=true");
    List<String> lines = onScreen.start().inputReader(StandardCharsets.UTF_8).lines().toList();
    assertTrue(
        lines.size() < 70 && lines.get(lines.size() - 1).contains("add --full"), lines.toString());

    Process piped = Lacuna.process("hilbert", "-e", model).start();
    piped.getInputStream().close();
    assertEquals(
        List.of(List.of(), 0), List.of(piped.errorReader().lines().toList(), piped.waitFor()));
  }
}
