package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.checker.ProofChecker;

class CheckTest {
  @TempDir Path folder;

  private String proofOf(String model) {
    String file = folder.resolve("proof.gz").toString();
    Lacuna.hilbert(model, "--proof", file);
    return file;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table 6x4x3 | 4392",
        "table 4x4x3 | 48",
        "cuts complete 5 | 17",
        "table 9x9 | 81",
        "monoid { generators (1, 0), (1, 2), (1, 3), (1, 11) } | 12"
      })
  void aProofIsWrittenAndChecked(String model, int size) {
    JsonObject result = Lacuna.json("check", proofOf(model));
    assertTrue(result.get("verified").getAsBoolean());
    assertEquals(size, result.get("hilbertBasisSize").getAsInt());
  }

  @Test
  void theCheckerRunsOnTheJdkAlone() throws Exception {
    String classes =
        Path.of(ProofChecker.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String printed =
        Lacuna.peer(
            folder, java, "-cp", classes, ProofChecker.class.getName(), proofOf("cuts complete 5"));
    assertTrue(printed.strip().endsWith("monoid is not normal in that lattice."), printed);
  }

  @Test
  void aDamagedOrHugeFileIsAFailedCheck() throws IOException {
    Path file = Path.of(proofOf("table 3x3x3"));
    byte[] whole = Files.readAllBytes(file);
    List<byte[]> damaged = new ArrayList<>();
    for (int end : List.of(0, 1, 9, whole.length / 2, whole.length - 1)) {
      damaged.add(Arrays.copyOf(whole, end));
    }
    damaged.add(whole.clone());
    damaged.get(damaged.size() - 1)[whole.length - 6]++;
    for (String text :
        List.of(
            "lacuna-proof 2",
            "lacuna-proof 1 matrix 99999 99999 1",
            "lacuna-proof 1 matrix 4000 4000 1",
            "9".repeat(200_000))) {
      damaged.add(text.getBytes(StandardCharsets.US_ASCII));
    }
    for (byte[] bytes : damaged) {
      Files.write(file, bytes);
      Lacuna run = Lacuna.run("check", file.toString(), "--json");
      assertEquals(1, run.status(), run.err());
      assertTrue(run.out().contains("\"verified\":false"), run.out());
      assertTrue(run.err().contains("nothing is proved"), run.err());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cone { generators (1, 0), (-1, 0), (0, 1) } | contains lines",
        "cone { inequalities (1, 0), (-1, 3) } | is given by constraints",
        "polyhedron { constraints 2 x + 3 y <= 7, x >= 0, y >= 0 } | is no cone"
      })
  void otherModelsAreRefusedBeforeAnyWork(String model, String reason) {
    Path file = folder.resolve("proof.gz");
    Lacuna run = Lacuna.run("hilbert", "-e", model, "--proof", file.toString());
    assertEquals(2, run.status());
    assertTrue(run.err().contains(reason), run.err());
    assertEquals("", run.out());
    assertFalse(Files.exists(file));
  }
}
