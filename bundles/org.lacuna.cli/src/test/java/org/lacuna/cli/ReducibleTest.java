package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.results.Presentations;

/** Tables that fall into pieces, beside the same tables placed whole. */
class ReducibleTest {
  private static final String VLACH = "margins [1 2] [1 3] [2 3]";

  @TempDir Path folder;

  private static String table(Random random) {
    int axes = 3 + random.nextInt(3);
    int[] sizes =
        IntStream.range(0, axes)
            .map(
                a -> a == 0 ? 1 + random.nextInt(3) : a < 3 && axes < 5 ? 2 + random.nextInt(2) : 2)
            .toArray();
    StringBuilder text = new StringBuilder("table " + IntVector.of(sizes).join("x") + " { margins");
    text.append(random.nextBoolean() ? " [2 3] [1 3] [1 2]" : "");
    for (int m = random.nextInt(3); m >= 0; m--) {
      text.append(
          random
              .ints(2, 1, axes + 1)
              .distinct()
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" ", " [", "]")));
    }
    // Zeros that depend on a few axes keep the pieces apart, and those that depend on all do not.
    int depends = random.nextInt(axes + 2);
    int[] cell = new int[axes];
    StringJoiner zeros = new StringJoiner(", ", " zeros ", "").setEmptyValue("");
    for (int place = 0; place < Arrays.stream(sizes).reduce(1, Math::multiplyExact); place++) {
      for (int a = 0, rest = place; a < axes; rest /= sizes[a++]) {
        cell[a] = rest % sizes[a] + 1;
      }
      if (depends > 1
          && depends <= axes
          && IntStream.range(0, depends).allMatch(a -> cell[a] == sizes[a])) {
        zeros.add("(" + IntVector.of(cell).join(", ") + ")");
      }
    }
    return text + zeros.toString() + " }";
  }

  @Test
  void theBasisAndTheVerdictAreThoseOfTheWhole() {
    Random random = new Random(1);
    int glued = 0;
    for (int i = 0; i < 80; i++) {
      String model = table(random);
      JsonObject pieces = Lacuna.hilbert(model, "--threads=" + (1 + i % 2));
      JsonObject whole = Lacuna.hilbert(model, "--algorithm=combined");
      glued += pieces.remove("statistics").toString().contains("glued from") ? 1 : 0;
      whole.remove("statistics");
      assertEquals(whole, pieces, model);
      assertEquals(whole.get("normal"), Lacuna.json("normal", "-e", model).get("normal"), model);
    }
    assertTrue(glued > 25 && glued < 75, glued + " fell into pieces");
  }

  /** The binary table on four axes with all two-way margins is the least that has a hole. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[4 5]",
        "[5]",
        "[3 4 5]",
        "[4 5] zeros (1,1,1,2,1), (1,1,2,2,1), (1,2,1,2,1), (1,2,2,2,1), (2,1,1,2,1), (2,1,2,2,1), (2,2,1,2,1), (2,2,2,2,1)"
      })
  void aPiecesHoleIsAHoleOfTheWhole(String hung) {
    String model = "table 2x2x2x2x2 { margins [1 2] [1 3] [1 4] [2 3] [2 4] [3 4] " + hung + " }";
    String saved = folder.resolve("hole.lacr").toString();
    JsonObject verdict = Lacuna.json("normal", "-e", model, "-o", saved);
    assertTrue(verdict.get("statistics").toString().contains("glued from 2 pieces"));
    assertTrue(
        Lacuna.objects(Lacuna.hilbert(model), "orbits").stream()
            .anyMatch(
                orbit ->
                    orbit.get("hole").getAsBoolean()
                        && orbit.get("representative").equals(verdict.get("witness"))));
    assertEquals(0, Lacuna.run("verify", saved).status());
  }

  @Test
  void theWitnessOfALargerTablePassesTheCheck() {
    String saved = folder.resolve("hole.lacr").toString();
    assertFalse(
        Lacuna.json("normal", "-e", "table 6x4x3x3x2 { " + VLACH + " [3 4] [4 5] }", "-o", saved)
            .get("normal")
            .getAsBoolean());
    assertEquals(0, Lacuna.run("verify", saved).status());
  }

  @Test
  void aTableTooLargeForItsMatrixIsAnsweredAndItsResultOpens() {
    String model = "table 3x3x3x30x120 { " + VLACH + " [3 4] [4 5] }";
    Path saved = folder.resolve("basis.lacr");
    JsonObject basis = Lacuna.hilbert(model, "-o", saved.toString());
    assertEquals(
        List.of(97_200, 19 + 87 + 3570),
        List.of(basis.get("hilbertBasisSize").getAsInt(), basis.get("dimension").getAsInt()));
    Answer answer = Lacuna.LANGUAGE.answerOf(ResultFiles.load(saved).get(0), "saved");
    Listing listing = Presentations.of(answer.result()).listing(answer).orElseThrow();
    Listing.Entry only = listing.entries().get(0);
    assertEquals("cell (3, 3, 3, 30, 120)", listing.line(only, only.representative()));
    assertTrue(Presentations.report(answer).verdict().contains("is normal"));
    assertEquals(ExitStatus.PAST_LIMIT, Lacuna.run("facets", "-e", model).status());
  }

  /** The cuts of K6, written out as a plain monoid. */
  @Test
  void aMonoidKeepsItsOwnOrbitsWhateverSymmetryIsFound() {
    String monoid = "monoid { " + Lacuna.generators("cuts complete 6") + "}";
    JsonObject found = Lacuna.hilbert(monoid);
    JsonObject plain = Lacuna.hilbert(monoid, "--no-symmetry");
    assertNotEquals(
        plain.remove("statistics").getAsJsonObject().get("candidates"),
        found.remove("statistics").getAsJsonObject().get("candidates"));
    assertEquals(plain, found);
    assertEquals(63, found.getAsJsonArray("orbits").size());
  }

  @Test
  void foundSymmetryLeavesTheFacetsAsTheyAre() {
    String written = "monoid { " + Lacuna.generators("cuts complete 6") + "}";
    assertEquals(
        Lacuna.json("facets", "--no-symmetry", "-e", written).get("orbits"),
        Lacuna.json("facets", "-e", written).get("orbits"));
  }
}
