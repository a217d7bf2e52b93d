package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.moves.groebner.Moves;

/**
 * 4ti2's graver, groebner, circuits, rays, qsolve and zbasis: its own test files, and seeded ones
 * beside it.
 */
class StandInsTest {
  private static final Map<String, String> ENDINGS =
      Map.of(
          "graver",
          "gra",
          "groebner",
          "gro",
          "circuits",
          "cir",
          "rays",
          "ray",
          "qsolve",
          "qhom",
          "zbasis",
          "lat");

  /** The bounds of the truncated reference cases, whose files lack them. */
  private static final Map<String, Integer> BOUNDS =
      Map.of("333.1", 0, "333.3", 5, "cuww2.trunc1", 1_000_000);

  @TempDir Path folder;

  /** A basis counts by its lattice, and a move of the first two programs up to its sign. */
  private static Object normalised(Path file, String ending) throws IOException {
    List<IntVector> rows = Lacuna.matrix(file);
    if (ending.matches("lat|qfree")) {
      return List.of(
          rows.size(), Lattice.spannedBy(rows, rows.isEmpty() ? 0 : rows.get(0).size()).basis());
    }
    return rows.stream()
        .map(row -> ending.matches("gra|cir") ? Moves.signed(row) : row)
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"graver", "groebner", "circuits", "rays", "qsolve", "zbasis"})
  void theReferenceFiles(String program) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(Lacuna.reference("4ti2-more/" + program))) {
      files = all.toList();
    }
    for (Path file : files) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    for (Map.Entry<String, Integer> bound : BOUNDS.entrySet()) {
      Files.writeString(
          folder.resolve(bound.getKey() + ".weights.max"), "1 1\n" + bound.getValue());
    }
    for (Path expected : files.stream().filter(file -> file.toString().endsWith(".chk")).toList()) {
      String name = expected.getFileName().toString().replace(".chk", "");
      String ending = name.substring(name.lastIndexOf('.') + 1);
      Lacuna run =
          Lacuna.run(
              "4ti2",
              program,
              "-q",
              folder.resolve(name.substring(0, name.lastIndexOf('.'))).toString());
      assertEquals(0, run.status(), run.err());
      assertEquals(normalised(expected, ending), normalised(folder.resolve(name), ending), name);
    }
  }

  private String write(String ending, List<IntVector> rows) throws IOException {
    String text =
        rows.size()
            + " "
            + rows.get(0).size()
            + "\n"
            + rows.stream().map(IntVector::toString).collect(Collectors.joining("\n"))
            + "\n";
    Files.writeString(folder.resolve("p." + ending), text);
    return ending + ": " + text;
  }

  private static List<IntVector> rows(Random random, int count, int width, int least, int most) {
    return Stream.generate(() -> IntVector.of(random.longs(width, least, most + 1).toArray()))
        .limit(count)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"graver", "groebner", "circuits", "rays", "qsolve"})
  void seededProjectsAgreeWith4ti2(String program) throws Exception {
    Random random = new Random(program.length());
    for (int i = 0; i < 24; i++) {
      for (String ending : List.of("sign", "cost", "rel")) {
        Files.deleteIfExists(folder.resolve("p." + ending));
      }
      int count = 1 + i % 2;
      int width = count + 2 + random.nextInt(2);
      String project = write("mat", rows(random, count, width, i % 3 == 0 ? -2 : 1, 5));
      if (program.equals("groebner")) {
        project += i % 4 == 0 ? "" : write("cost", rows(random, 1 + i % 5 / 3, width, 0, 3));
      } else if (i % 4 > 0 || program.equals("qsolve")) {
        project += write("sign", rows(random, 1, width, 1, program.equals("rays") ? 1 : 2));
        project +=
            i % 4 < 2 || program.equals("graver")
                ? ""
                : write("rel", rows(random, 1, count, -1, 1));
      }
      Path result = folder.resolve("p." + ENDINGS.get(program));
      Lacuna.peer(folder, "4ti2-" + program, "-q", "p");
      Object expected = normalised(result, ENDINGS.get(program));
      Files.delete(result);
      Lacuna run =
          Lacuna.run(
              "4ti2",
              program,
              "-p",
              "64",
              "--threads=" + (1 + i % 2),
              folder.resolve("p").toString());
      assertEquals(0, run.status(), project + run.err());
      assertEquals(expected, normalised(result, ENDINGS.get(program)), project);
    }
  }

  @Test
  void aGraverBasisHasItsFreePartAndOneOfEachPairModuloIt() throws IOException {
    write("mat", List.of(IntVector.of(1, -1, 2, 3)));
    write("sign", List.of(IntVector.of(2, 2, 0, 0)));
    Lacuna.run("4ti2", "graver", folder.resolve("p").toString());
    assertEquals(
        List.of(IntVector.of(0, 0), IntVector.of(0, 1), IntVector.of(1, 0)),
        Lacuna.matrix(folder.resolve("p.gra")).stream()
            .map(move -> Moves.signed(move.select(new int[] {0, 1})))
            .sorted()
            .toList());
    assertFalse(Files.exists(folder.resolve("p.zfree")));
  }

  @Test
  void whatIsMissingIsNamed() throws IOException {
    assertTrue(Lacuna.run("4ti2", "walk", "p").err().contains("no stand-in for 4ti2's walk"));
    write("mat", List.of(IntVector.of(1, -1)));
    write("cost", List.of(IntVector.of(-1, 0)));
    assertTrue(
        Lacuna.run("4ti2", "groebner", folder.resolve("p").toString())
            .err()
            .contains("falls without end"));
    write("weights", List.of(IntVector.of(1, 1)));
    assertTrue(
        Lacuna.run("4ti2", "groebner", folder.resolve("p").toString())
            .err()
            .contains("p.weights.max"));
  }

  @Test
  void theGraverBasesOfTablesHaveTheirKnownSizes() {
    assertEquals(
        795,
        Lacuna.json("graver", "-e", "table 3x3x3", "--all").getAsJsonArray("graverBasis").size());
    assertEquals(
        19_722, Lacuna.json("graver", "-e", "table 3x3x4").get("graverBasisSize").getAsInt());
    assertEquals(
        3667,
        Lacuna.json("graver", "-e", "semigraphoid 4", "--no-symmetry")
            .get("graverBasisSize")
            .getAsInt());
  }
}
