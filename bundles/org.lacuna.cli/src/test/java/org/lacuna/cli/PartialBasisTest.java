package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.engine.cones.hilbert.HolesSoFar;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.language.PlainModels;
import org.lacuna.model.Orbit;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.Choices;
import org.lacuna.model.questions.HilbertAnalysis;

class PartialBasisTest {
  @TempDir Path folder;

  @Test
  void aBoundedListClaimsNoMoreThanItKnows() {
    JsonObject low = Lacuna.json("hilbert", "-e", "cuts complete 5", "--max-degree", "3");
    assertEquals(16, low.get("hilbertBasisSize").getAsInt());
    assertTrue(low.get("normal").isJsonNull());
    assertFalse(low.get("complete").getAsBoolean());
    assertFalse(
        Lacuna.json("hilbert", "-e", "cuts complete 5", "--max-degree", "4")
            .get("normal")
            .getAsBoolean());
    assertTrue(
        Lacuna.json("hilbert", "-e", "cuts complete 5", "--max-degree", "10")
            .get("complete")
            .getAsBoolean());
    assertTrue(
        Lacuna.run("hilbert", "-e", "cuts complete 5", "--max-degree", "3")
            .out()
            .contains("Whether it is normal is left open"));
  }

  @Test
  void aBoundedListIsNoBasisToStartFrom() {
    String saved = folder.resolve("low.lacr").toString();
    assertEquals(
        0,
        Lacuna.run("hilbert", "-e", "cuts complete 5", "--max-degree", "2", "-o", saved).status());
    assertEquals(
        ExitStatus.BAD_INPUT,
        Lacuna.run("normal", "-e", "cuts complete 5", "--basis", saved).status());
    assertEquals(ExitStatus.BAD_INPUT, Lacuna.run("verify", saved).status());
  }

  @Test
  void aBoundedRunResumesOnlyFromItsOwnCheckpoint() {
    String[] command = {
      "hilbert",
      "-e",
      "cuts complete 5",
      "--algorithm",
      "combined",
      "--checkpoint",
      folder.toString(),
      "--max-degree",
      "3"
    };
    Lacuna first = Lacuna.run(command);
    Lacuna second = Lacuna.run(command);
    assertTrue(first.out().contains("no hole up to degree 3"), first.out());
    assertEquals(first.out(), second.out());
    assertTrue(second.err().contains("resuming from"), second.err());
    assertEquals(
        ExitStatus.BAD_INPUT, Lacuna.run(Arrays.copyOf(command, command.length - 2)).status());
    command[command.length - 1] = "4";
    assertTrue(Lacuna.run(command).err().contains("algorithm or degree"));
  }

  @Test
  void aBoundNeedsAGrading() {
    assertTrue(
        Lacuna.run(
                "hilbert",
                "-e",
                "cone { generators (1, 0), (0, 1), (3, -1), (1, 1) }",
                "--max-degree",
                "2")
            .err()
            .contains("has no degrees"));
  }

  @Test
  void aStoppedSearchHasProvenOnlyHoles() {
    CompiledModel compiled = CompiledModel.of(PlainModels.of("cuts complete 6").get(0).model());
    HolesSoFar remains = new HolesSoFar();
    AtomicBoolean placed = new AtomicBoolean();
    Progress stopper =
        new Progress() {
          @Override
          public void phase(String name) {
            placed.compareAndSet(false, name.startsWith("Reducing"));
          }

          @Override
          public boolean isCancelled() {
            return placed.get();
          }
        };
    assertThrows(
        CancelledException.class,
        () ->
            Question.HILBERT.ask(
                compiled,
                new RunContext(
                    Settings.standard(), Choices.NONE, false, stopper, note -> {}, remains)));
    Set<IntVector> holes = new HashSet<>(remains.holes(Duration.ofDays(1)));
    assertEquals(
        HilbertAnalysis.basis(compiled, Settings.standard(), Progress.NONE).getOrbits().stream()
            .filter(Orbit::isHole)
            .map(Orbit::getRepresentative)
            .collect(Collectors.toSet()),
        holes);
  }
}
