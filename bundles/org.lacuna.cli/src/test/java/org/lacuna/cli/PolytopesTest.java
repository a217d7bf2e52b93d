package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.results.Presentations;

/** Faces, series and counts of polytopes with many vertices or large numbers, and LattE's files. */
class PolytopesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "faces; Birkhoff(4); fVector; [1,24,240,978,1968,2176,1392,528,120,16,1]",
        "faces; semigraphoid 4; faceCount; 22108",
        "series; Birkhoff(5); multiplicity; \"4718075\"",
        "volume; Birkhoff(5); multiplicity; \"4718075\"",
        "normal; Birkhoff(5); normal; true",
        "facets; LinearOrders(5); facets; 40",
        "count; polyhedron M() { variables x[1..4, 1..4] constraints i in 1..4, j in 1..4: x[i, j] >= 0, i in 1..4: sum(j in 1..4: x[i, j]) = 100, j in 1..4: sum(i in 1..4: x[i, j]) = 100, sum(i in 1..4: x[i, i]) = 100, sum(i in 1..4: x[i, 5 - i]) = 100 }; count; 239424575571"
      })
  void knownValues(String question, String model, String field, String value) {
    assertEquals(value, Lacuna.json(question, "-e", model).get(field).toString());
  }

  @Test
  void aMonoidIsCountedInTheDegreesOfItsSeries() {
    assertEquals(
        2008, Lacuna.json("count", "-e", "Birkhoff(4)", "--degree=3").get("count").getAsInt());
    for (String generators : List.of("(2), (3)", "(1, 0), (-1, 0), (0, 1)")) {
      Lacuna run = Lacuna.run("count", "-e", "monoid { generators " + generators + " }");
      assertEquals(2, run.status());
      assertTrue(run.err().contains("has no degrees"), run.err());
    }
  }

  /** MacMahon's formula for the 3×3 tables whose margins are all n. */
  @Test
  void aTableWithMarginsOfAnySizeIsCounted() {
    BigInteger n = BigInteger.TEN.pow(12);
    BigInteger pairs = n.add(BigInteger.ONE).multiply(n.add(BigInteger.TWO)).shiftRight(1);
    JsonObject result =
        Lacuna.json(
            "count",
            "-e",
            "table 3x3 { published [1]: N, N, N published [2]: N, N, N }"
                .replace("N", n.toString()));
    assertEquals(
        pairs.multiply(pairs.add(BigInteger.ONE)).shiftRight(1),
        result.get("count").getAsBigInteger());
    assertEquals("Barvinok's method", result.get("method").getAsString());
  }

  @Test
  void theFacesOfAnOrbitAreListed() {
    Path saved = folder.resolve("faces.lacr");
    Lacuna.run("faces", "-e", "MarkovChain(2, 4)", "--codimension=2", "-o", saved.toString());
    Answer answer = Lacuna.LANGUAGE.answerOf(ResultFiles.load(saved).get(0), "");
    Listing listing = Presentations.of(answer.result()).listing(answer).orElseThrow();
    assertTrue(listing.entries().size() > 3);
    listing
        .entries()
        .forEach(
            orbit ->
                assertEquals(
                    orbit.size().intValue(),
                    listing.members(orbit, BigInteger.ZERO, 1000, Progress.NONE).size()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "knapsack; 1 4|12 -1 -2 -3|linearity 1 1|nonnegative 3 1 2 3; 19",
        "triangle; 3 3|4 -1 -1|0 1 0|0 0 1; 15",
        "origin.latte; 3 3|0 1 0|0 0 1|0 -1 -1; 1",
        "origin.vrep; 1 3|1 0 0; 1",
        "origin.txt; (A vertex at (0, 0),); 1",
        "triangle.latte; 1 3|4 -1 -1|nonnegative 2 1 2; 15",
        "half.vrep.latte; 3 3|1 0 0|2 5 0|1 0 1; 4",
        "sage.txt; (A vertex at (0, 0), A vertex at (5/2, 0),| A vertex at (0, 1)); 4"
      })
  void lattesFilesAreCounted(String name, String text, int count) throws IOException {
    assertEquals(
        count,
        Lacuna.json(
                "count",
                Files.writeString(folder.resolve(name), text.replace('|', '\n')).toString())
            .get("count")
            .getAsInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 3|4 -1 -1|nonnegative 1 3; :3:15: there is no variable 3",
        "1 3|4 -1 -1|nonnegative 1 1|maximize; :4:1:",
        "A vertex at (0, 0), A point at (1, 1); :1:21: this is no vertex"
      })
  void nothingInThemIsSkipped(String text, String message) throws IOException {
    Lacuna run =
        Lacuna.run(
            "count",
            Files.writeString(folder.resolve("p.latte"), text.replace('|', '\n')).toString());
    assertTrue(run.status() == ExitStatus.BAD_INPUT && run.err().contains(message), run.err());
  }
}
