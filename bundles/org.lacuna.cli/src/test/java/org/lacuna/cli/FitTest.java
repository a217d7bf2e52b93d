package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
  @TempDir Path folder;

  private static JsonObject fit(String shape, String margins, String counts) {
    return Lacuna.json(
        "test", "-e", "table " + shape + " { margins " + margins + " counts " + counts + " }");
  }

  private static String counts(Random random, int cells, int least, int bound) {
    return random
        .ints(cells, least, bound)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(","));
  }

  private static double exact(JsonObject fit, String name) {
    return fit.getAsJsonObject("exact").get(name).getAsDouble();
  }

  /** R runs through its first axis fastest, so its axes are these in reverse. */
  @Test
  void fitsAndExactTestsAgreeWithR() throws Exception {
    Random random = new Random(1);
    StringBuilder script = new StringBuilder();
    List<Double> ours = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      String dense = counts(random, 24, 1, 30);
      JsonObject loglinear = fit("2x3x4", "[1 2] [1 3] [2 3]", dense);
      script.append(
          "f <- loglin(array(c("
              + dense
              + "), 4:2), list(1:2, 2:3, c(1, 3)), eps = 1e-10, iter = 1000, print = FALSE)\n");
      script.append("r <- c(r, f$lrt, f$pearson, f$df, pchisq(f$lrt, f$df, lower.tail = FALSE))\n");
      Stream.of(
              loglinear.get("g2"),
              loglinear.get("x2"),
              loglinear.get("df"),
              loglinear.getAsJsonObject("asymptotic").get("g2"))
          .forEach(value -> ours.add(value.getAsDouble()));
      String sparse = counts(random, 12, 0, 6);
      script.append("r <- c(r, fisher.test(matrix(c(" + sparse + "), 4))$p.value)\n");
      ours.add(exact(fit("3x4", "[1] [2]", sparse), "probability"));
      // With one informative stratum, the test of a common odds ratio is that of conditional
      // independence.
      String strata = counts(random, 4, 1, 12) + ",3,4,0,0";
      script.append(
          "r <- c(r, mantelhaen.test(array(c("
              + strata
              + "), c(2, 2, 2)), exact = TRUE)$p.value)\n");
      ours.add(exact(fit("2x2x2", "[1 2] [1 3]", strata), "probability"));
    }
    Files.writeString(
        folder.resolve("s.R"), "r <- c()\n" + script + "writeLines(format(r, digits = 15))\n");
    assertArrayEquals(
        Lacuna.peer(folder, "Rscript", "s.R").lines().mapToDouble(Double::parseDouble).toArray(),
        ours.stream().mapToDouble(value -> value).toArray(),
        1e-7);
  }

  @ParameterizedTest
  @CsvSource({"HairEyeColor, 9, true", "UCBAdmissions, 5, true", "Titanic, 10, false"})
  void realTablesGetASmallErrorByDefault(String name, int df, boolean mleExists)
      throws IOException {
    Path file = Lacuna.reference("tables/" + name + ".csv");
    String axes =
        Files.readAllLines(file).get(0).replaceAll("^rownames,|,Freq$", "").replace(',', '+');
    JsonObject fit = Lacuna.json("test", file.toString(), "--keep", "(" + axes + ")^2");
    assertEquals(
        List.of(df, mleExists),
        List.of(fit.get("df").getAsInt(), fit.get("mleExists").getAsBoolean()));
    assertTrue(
        exact(fit, "g2") > 0
            && exact(fit, "standardError") > 0
            && exact(fit, "standardError") <= 0.005);
  }

  @Test
  void itSaysWhenTheApproximationMisleads() {
    String verdict =
        Lacuna.run("test", "-e", "table 2x2 { counts 3, 0, 0, 3 }")
            .out()
            .lines()
            .findFirst()
            .orElseThrow();
    assertEquals(
        "The data are consistent with the model (exact p = 0.100 for G²). The χ² approximation would have misled: it gives 0.00393.",
        verdict);
  }

  @Test
  void anEmptyTableAndAMissingOneAreNoFailures() {
    assertEquals(1, exact(fit("2x2", "[1] [2]", "0,0,0,0"), "g2"));
    assertEquals(1, exact(fit("2x2", "[1 2]", "1,2,3,4"), "g2"));
    assertTrue(Lacuna.run("test", "-e", "table 2x2").err().contains("has no observed counts"));
  }

  private static String firstLine(String... arguments) {
    return Lacuna.run(arguments).out().lines().findFirst().orElseThrow();
  }

  @Test
  void aSampleWithNoExtremeTableGivesABound() {
    String model = "table 4x4 { counts 900,80,70,60, 50,900,40,30, 20,10,900,90, 15,25,35,900 }";
    assertEquals(
        "The model does not fit at the 5% level (exact p < 0.00015 for G²: none of the 20,000 sampled tables was as extreme).",
        firstLine("test", "-e", model));
    JsonObject exact = Lacuna.json("test", "-e", model).getAsJsonObject("exact");
    assertEquals("0 true", exact.get("extremeTables") + " " + exact.get("reachedTarget"));
  }

  @Test
  void aSampleThatStopsAboveItsTargetSaysSoAndPrintsFewDigits() {
    String model = "table 4x4 { counts 90,80,70,60, 85,90,60,70, 80,70,75,60, 95,85,65,80 }";
    String sentence = firstLine("test", "-e", model, "--samples", "400");
    assertTrue(
        sentence.matches(
            ".*exact p = 0\\.\\d\\d for G²\\), but sampling stopped at a standard error of 0.02\\d, above its target of 0.004\\."),
        sentence);
    JsonObject exact =
        Lacuna.json("test", "-e", model, "--samples", "400").getAsJsonObject("exact");
    assertFalse(exact.get("reachedTarget").getAsBoolean());
    assertEquals(
        exact.get("g2").getAsDouble(), (exact.get("extremeTables").getAsInt() + 1) / 401.0, 1e-12);
    assertTrue(Lacuna.run("test", "--help").out().contains("0.004"));
  }

  /** R's glm gives these for quasi-independence. */
  @Test
  void rowsThatAreLeftOutCanBeImpossibleCells(@TempDir Path folder) throws IOException {
    List<String> lines =
        new ArrayList<>(Files.readAllLines(Lacuna.reference("tables/occupationalStatus.csv")));
    lines.removeIf(line -> line.matches(".*\"(\\d)\",\"\\1\",\\d+"));
    String file = Files.write(folder.resolve("off.csv"), lines).toString();
    Lacuna silent = Lacuna.run("test", file, "--keep", "origin", "--keep", "destination", "--json");
    assertEquals(49, silent.object().get("df").getAsInt());
    assertTrue(
        silent.err().contains("8 of the 64 cells have no row")
            && silent.err().contains("joined into one model"),
        silent.err());
    JsonObject quasi =
        Lacuna.json(
            "test",
            file,
            "--keep",
            "origin + destination",
            "--absent",
            "impossible",
            "--samples",
            "1000");
    assertEquals(41, quasi.get("df").getAsInt());
    assertEquals(446.840, quasi.get("g2").getAsDouble(), 1e-3);
  }

  @Test
  void aTableTooLargeForAMatrixIsTested() throws Exception {
    String counts =
        new Random(1)
            .ints(50_000, 1, 6)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", "));
    String model =
        Files.writeString(
                folder.resolve("large.lac"),
                "table 10x10x10x10x5 { margins [1 2] [2 3] [3 4 5] counts " + counts + " }")
            .toString();
    assertEquals(
        50_000 - (100 + 90 + 490),
        Lacuna.json("test", model, "--samples", "100").get("df").getAsInt());
    Lacuna basis = Lacuna.run("facets", model);
    assertEquals(ExitStatus.PAST_LIMIT, basis.status());
    assertTrue(basis.err().contains("700 rows and 50,000 columns"), basis.err());
  }
}
