package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.groebner.Moves;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.MoveOrbit;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.questions.MarkovAnalysis;
import org.lacuna.reports.layout.PlainText;
import org.lacuna.reports.results.Presentations;

class MarkovTest {
  @TempDir Path folder;

  private static boolean joins(List<IntVector> moves, IntVector move) {
    IntVector start = Moves.positivePart(move);
    Set<IntVector> seen = new HashSet<>(List.of(start));
    for (Deque<IntVector> open = new ArrayDeque<>(seen);
        !open.isEmpty() && !seen.contains(start.minus(move)); ) {
      IntVector table = open.remove();
      moves.stream()
          .flatMap(step -> Stream.of(table.plus(step), table.minus(step)))
          .filter(next -> next.isNonnegative() && seen.add(next))
          .forEach(open::add);
    }
    return seen.contains(start.minus(move));
  }

  /** As many moves, and each of either list is a walk in the other. */
  private static void assertSameIdeal(
      List<IntVector> expected, List<IntVector> found, String name) {
    assertEquals(expected.size(), found.size(), name);
    Set<IntVector> theirs = expected.stream().map(Moves::signed).collect(Collectors.toSet());
    assertTrue(
        found.stream().allMatch(move -> theirs.contains(move) || joins(expected, move)), name);
    assertTrue(theirs.stream().allMatch(move -> found.contains(move) || joins(found, move)), name);
  }

  private void agreesWith4ti2(String model) throws Exception {
    Path matrix = folder.resolve("p.mat");
    assertEquals(0, Lacuna.run("matrix", "-e", model, "-o", matrix.toString()).status());
    Lacuna.peer(folder, "4ti2-markov", "-q", "p");
    List<IntVector> expected = Lacuna.matrix(folder.resolve("p.mar"));
    assertSameIdeal(
        expected,
        Lacuna.vectors(Lacuna.json("markov", "--all", "-e", model).get("markovBasis")),
        model);
    Files.delete(folder.resolve("p.mar"));
    assertEquals(0, Lacuna.run("markov", matrix.toString()).status());
    assertSameIdeal(expected, Lacuna.matrix(folder.resolve("p.mar")), model);
  }

  @Test
  void randomMatricesAndModelsAgreeWith4ti2() throws Exception {
    Random random = new Random(1);
    for (int i = 0; i < 24; i++) {
      int rows = 1 + i % 3;
      int range = rows == 1 ? 200 : 6;
      agreesWith4ti2(
          "monoid { generators "
              + Stream.generate(
                      () ->
                          "("
                              + (1 + random.nextInt(range))
                              + random
                                  .ints(rows - 1, -2, 6)
                                  .mapToObj(n -> ", " + n)
                                  .collect(Collectors.joining())
                              + ")")
                  .limit(rows + 3)
                  .collect(Collectors.joining(", "))
              + " }");
    }
    for (int i = 0; i < 8; i++) {
      agreesWith4ti2(
          "table 3x3x2 { margins "
              + (i % 2 == 0 ? "[1 2] [1 3] [2 3]" : "[1 2] [3]")
              + " zeros (1, 1, 1), ("
              + (2 + random.nextInt(2))
              + ", "
              + (1 + random.nextInt(3))
              + ", "
              + (1 + random.nextInt(2))
              + ") }");
    }
    for (String model :
        List.of(
            "table 4x3x3",
            "semigraphoid 4",
            "cuts complete 5",
            "table 2x2x2x2 { margins [1 2] [2 3] [3 4] [1 4] }",
            "table 2x3x2 { margins [1] [2] }")) {
      agreesWith4ti2(model);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "333.mat",
        "4x4.mat",
        "cuww1.mat",
        "cuww3.mat",
        "grin.mat",
        "prob02.mat",
        "prob06.mat",
        "prob06.lat",
        "prob10.mat"
      })
  void theReferenceFiles(String name) throws Exception {
    String stem = name.substring(0, name.indexOf('.'));
    assertEquals(
        0,
        Lacuna.run(
                "markov",
                Files.copy(Lacuna.reference("4ti2-markov/" + name), folder.resolve(name))
                    .toString())
            .status());
    assertSameIdeal(
        Lacuna.matrix(Lacuna.reference("4ti2-markov/" + stem + ".mar.chk")),
        Lacuna.matrix(folder.resolve(stem + ".mar")),
        name);
  }

  @Test
  void aCheckpointAndASavedResultGiveTheSameMoves() {
    String[] command = {
      "markov",
      "-e",
      "table 4x3x3",
      "--all",
      "--checkpoint",
      folder.resolve("state").toString(),
      "-o",
      folder.resolve("m.lacr").toString()
    };
    Lacuna first = Lacuna.run(command);
    Lacuna second = Lacuna.run(command);
    assertEquals(first.out(), second.out());
    assertTrue(second.err().contains("resuming"), second.err());
    StringWriter text = new StringWriter();
    PlainText.print(
        Presentations.report(
            Lacuna.LANGUAGE.answerOf(ResultFiles.load(folder.resolve("m.lacr")).get(0), "")),
        new PrintWriter(text));
    assertTrue(first.out().startsWith(text.toString()));
  }

  @Test
  void infiniteFibresAreRefusedAndABoundIsStated() {
    assertTrue(
        Lacuna.run("markov", "-e", "monoid { generators (1, 0), (-1, 0), (0, 1) }")
            .err()
            .contains("infinite fibres"));
    JsonObject low = Lacuna.json("markov", "-e", "table 6x4x3", "--max-degree", "4");
    assertEquals("{\"4\":270}", low.get("degrees").toString());
    assertFalse(low.get("complete").getAsBoolean());
  }

  /** 4ti2 lists the sum of these three as a fourth move, which a minimal basis cannot have. */
  @Test
  void aLatticeOfFullRankHasATriangularBasis() {
    assertEquals(
        Set.of(IntVector.of(2, 0, 0), IntVector.of(0, 2, 0), IntVector.of(0, 0, 2)),
        Set.copyOf(
            Lacuna.vectors(
                Lacuna.json(
                        "markov",
                        "--all",
                        "-e",
                        "monoid { relations (2, 0, 0), (2, 2, 0), (0, 0, 2) }")
                    .get("markovBasis"))));
  }

  private static String reducible(Random random) {
    int axes = 3 + random.nextInt(3);
    int[] sizes = random.ints(axes, 2, axes < 5 ? 4 : 3).toArray();
    sizes[axes - 1] = 1 + random.nextInt(2);
    StringBuilder text = new StringBuilder("table " + IntVector.of(sizes).join("x") + " { margins");
    boolean triangle = axes > 3 && random.nextInt(3) > 0;
    text.append(triangle ? " [1 2] [1 3] [2 3]" : " [1]");
    for (int axis = triangle ? 4 : 2; axis <= axes; axis++) {
      int other = 1 + random.nextInt(axis - 2 + (axis == 2 ? 1 : 0));
      text.append(
          switch (random.nextInt(4)) {
            case 0 -> " [" + axis + "]";
            case 1 -> axis == 4 && triangle ? " [2 4] [3 4]" : " [" + (axis - 1) + " " + axis + "]";
            case 2 -> axis == 4 && triangle ? " [1 2 4]" : " [1 " + axis + "]";
            default -> " [" + other + " " + axis + "]";
          });
    }
    return text + " }";
  }

  /** Without symmetry the table is not split. */
  @Test
  void theMovesOfPiecesAreGluedToAMinimalBasis() throws Exception {
    Random random = new Random(2);
    int split = 0;
    for (int i = 0; i < 30; i++) {
      String model = reducible(random);
      Path saved = folder.resolve(i + ".lacr");
      JsonObject glued =
          Lacuna.json(
              "markov", "--all", "--threads=" + (1 + i % 2), "-e", model, "-o", saved.toString());
      JsonObject whole = Lacuna.json("markov", "--all", "--no-symmetry", "-e", model);
      split += glued.get("statistics").toString().contains("glued from") ? 1 : 0;
      for (String field : List.of("markovBasisSize", "degrees", "indispensable")) {
        assertEquals(whole.get(field), glued.get(field), model);
      }
      assertSameIdeal(
          Lacuna.vectors(whole.get("markovBasis")),
          Lacuna.vectors(glued.get("markovBasis")),
          model);
      Answer answer = Lacuna.LANGUAGE.answerOf(ResultFiles.load(saved).get(0), "");
      for (MoveOrbit orbit : ((MarkovResult) answer.result()).getOrbits()) {
        List<IntVector> all =
            Moves.orbit(
                orbit.getRepresentative(), answer.compiled().matrix().getSymmetries(), Run.quiet());
        List<IntVector> taken =
            MarkovAnalysis.members(
                answer.compiled(), orbit, answer.compiled().matrix()::getSymmetries, Run.quiet());
        assertEquals(all.size(), orbit.getOrbitSize().intValue(), model);
        assertEquals(taken.size(), orbit.getSize().intValue(), model);
        assertTrue(Set.copyOf(all).containsAll(taken), model);
      }
    }
    assertTrue(split > 20, split + " fell into pieces");
  }

  @Test
  void aLargeTableIsCountedAndNotListed() {
    String model = "table 200x300";
    assertEquals(
        19_900L * 44_850, Lacuna.json("markov", "-e", model).get("markovBasisSize").getAsLong());
    assertTrue(Lacuna.run("markov", "--all", "-e", model).err().contains("too many to list"));
  }
}
