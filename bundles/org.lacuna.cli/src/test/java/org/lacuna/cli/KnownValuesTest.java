package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.Formulas;

class KnownValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      table 3x3x3;     27; 19; 27; 1296;   27;   ''
      table 4x3x3;     33; 24; 36; 1728;   36;   ''
      table 4x4x3;     40; 30; 48; 6912;   48;   ''
      table 5x4x3;     47; 36; 60; 17280;  60;   ''
      table 5x5x3;     55; 43; 75; 172800; 75;   ''
      table 6x4x3;     54; 42; 72; 103680; 4392; 12:4320
      table 3x6x4;     54; 42; 72; 103680; 4392; 12:4320
      semigraphoid 4;  16; 11; 24; 48;     24;   ''
      semigraphoid 5;  32; 26; 80; 240;    1300; 8:30 8:30 8:30 8:30 8:30 8:30 8:60 8:60 8:60 8:60 8:120 8:120 8:120 8:120 9:120 9:120 10:20 10:20 10:40
      cuts complete 5; 11; 11; 16; 1920;   17;   4:1
      cuts complete 6; 16; 16; 32; 23040;  63;   4:1 4:30
      table 11x11;     22; 21; 121; 3186701844480000; 121; ''
      table 16x2x2;    68; 49; 64; 167382319104000;   64;  ''
      table 3x3 { zeros (1,1), (2,2), (3,3) }; 6; 5; 6; 12; 6; ''
      table 2x3x2 { margins [1 2] }; 6; 6; 6; 12; 6; ''
      monoid { generators (1, 0), (1, 1), (1, 3) }; 2; 2; 2; 1; 4; 1:1
      cone { generators (1, 0), (1, 3) }; 2; 2; 2; 1; 4; 1:1 1:1
      cone { generators (1, 1, 0), (0, 1, 1), (1, 0, 1) symmetry (1 2 3), (1 2) }; 3; 3; 3; 6; 4; 3:1
      """)
  void basisAndOrbits(
      String model, int ambient, int dimension, int rays, long group, int basis, String holes) {
    JsonObject result = Lacuna.hilbert(model);
    assertEquals(
        List.of((long) ambient, (long) dimension, (long) rays, group, (long) basis),
        Stream.of("ambientDimension", "dimension", "extremeRays", "groupOrder", "hilbertBasisSize")
            .map(name -> result.get(name).getAsLong())
            .toList());
    assertEquals(holes, Lacuna.holes(result));
    assertEquals(holes.isEmpty(), result.get("normal").getAsBoolean());
  }

  @Test
  void thePapersMatricesEntryByEntry() throws IOException {
    assertEquals(
        Lacuna.matrix(Lacuna.reference("paper/table-5x5x3.mat")),
        Lacuna.vectors(Lacuna.json("matrix", "-e", "table 5x5x3").get("rows")));
    assertEquals(
        Lacuna.matrix(Lacuna.reference("paper/semigraphoid-5.mat")),
        Lacuna.vectors(Lacuna.json("matrix", "-e", "semigraphoid 5").get("rows")));
  }

  @Test
  void thePapersSemigraphoidRowsLieInTwentyOneDifferentOrbits() throws IOException {
    List<IntVector> rows = Lacuna.matrix(Lacuna.reference("paper/semigraphoid-5-orbits.mat"));
    JsonObject result = Lacuna.hilbert("semigraphoid 5", "--all");
    List<IntVector> all = Lacuna.vectors(result.get("hilbertBasis"));
    int from = 0;
    for (JsonObject orbit : Lacuna.objects(result, "orbits")) {
      List<IntVector> elements = all.subList(from, from + orbit.get("size").getAsInt());
      assertEquals(1, rows.stream().filter(elements::contains).count());
      assertEquals(Collections.min(elements), Lacuna.vector(orbit.get("representative")));
      from += elements.size();
    }
    assertEquals(List.of(21, 1300), List.of(rows.size(), Set.copyOf(all).size()));
  }

  @Test
  void vlachsMarginsAreAHole() {
    IntVector vlach =
        IntVector.valueOf(
            "1 1 1 1 1 1 1 1 1 1 1 1  1 1 0 1 1 0 1 0 1 1 0 1 0 1 1 0 1 1  1 0 0 1 0 1 1 0 1 1 0 0 0 0 1 1 1 0 1 0 0 1 0 1");
    List<IntVector> all =
        Lacuna.vectors(Lacuna.hilbert("table 6x4x3", "--all").get("hilbertBasis"));
    assertTrue(all.subList(72, 4392).contains(vlach));
    assertEquals(
        all.get(72), Lacuna.vector(Lacuna.json("normal", "-e", "table 6x4x3").get("witness")));
    IntVector onAFace = Lacuna.vector(Lacuna.json("normal", "-e", "table 7x6x5").get("witness"));
    List<IntVector> small =
        Lacuna.objects(Lacuna.hilbert("table 4x4x4"), "orbits").stream()
            .map(orbit -> Lacuna.vector(orbit.get("representative")))
            .toList();
    assertEquals(small.get(1).dot(small.get(1)), onAFace.dot(onAFace));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "table 4x4x3",
        "cuts complete 6",
        "semigraphoid 4",
        "table 2x2x2x2 { margins [1 2] [1 3] [1 4] [2 3] [2 4] [3 4] }",
        "table 3x3x3 { zeros (1, 1, 1), (2, 2, 2) }"
      })
  void symmetryOnAgainstOff(String model) {
    assertEquals(
        Set.copyOf(
            Lacuna.vectors(Lacuna.hilbert(model, "--all", "--no-symmetry").get("hilbertBasis"))),
        Set.copyOf(Lacuna.vectors(Lacuna.hilbert(model, "--all").get("hilbertBasis"))));
  }

  @Test
  void theLargeExamplesHaveHoles() {
    Lacuna run =
        Lacuna.run(
            "normal", Lacuna.ROOT.resolve("examples/large/frontier.lac").toString(), "--json");
    assertEquals(
        17, run.out().lines().filter(line -> line.contains("\"normal\":false")).count(), run.err());
  }

  @Test
  void theExamplesWithDataAreAnswered() {
    String file = Lacuna.ROOT.resolve("examples/data.lac").toString();
    assertEquals(
        List.of("table", "hole", "table"),
        Lacuna.run("margins", file, "--json")
            .out()
            .lines()
            .map(
                line -> JsonParser.parseString(line).getAsJsonObject().get("verdict").getAsString())
            .toList());
    assertTrue(Lacuna.json("implies", file).get("structural").getAsBoolean());
  }

  @Test
  void everyExampleRuns() throws IOException {
    try (Stream<Path> files = Files.list(Lacuna.ROOT.resolve("examples"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".lac")).toList()) {
        Lacuna run = Lacuna.run("hilbert", file.toString());
        assertEquals(0, run.status(), run.err());
        assertEquals(
            Lacuna.LANGUAGE.models(SourceText.read(file)).stream()
                .mapToInt(model -> Formulas.each(model).size())
                .sum(),
            run.out().lines().filter(line -> line.contains(" normal in the lattice ")).count());
      }
    }
  }
}
