package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.reports.results.ResultJson;

/**
 * What is chosen unasked stands in the result, and is in doubt just where another reading is as
 * ordinary.
 */
class AssumptionsTest {
  @TempDir Path folder;

  private String file(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('|', '\n')).toString();
  }

  static List<JsonObject> doubts(JsonObject answer) {
    return Lacuna.objects(answer, "assumptions").stream()
        .filter(one -> one.get("doubtful").getAsBoolean())
        .toList();
  }

  static JsonObject onlyDoubt(JsonObject answer, String kind) {
    assertEquals(
        List.of(kind),
        doubts(answer).stream().map(one -> one.get("kind").getAsString()).toList(),
        answer.get("assumptions").toString());
    return doubts(answer).get(0);
  }

  static String[] words(JsonElement array) {
    return array.getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toArray(String[]::new);
  }

  private static JsonObject fit(String file, String keep, String... more) {
    return Lacuna.json(
        Stream.concat(Stream.of("fit", file, "--keep", keep), Stream.of(more))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      count-column => A,B,deaths,n|a,x,1,100|a,y,9,100|b,x,8,100|b,y,2,100 => A + B => --axes=A B
      count-column => A,B,size|a,x,3|a,x,4|a,y,9|b,x,8|b,y,2|b,y,1 => A + B => --axes=A B
      layout => ,Freq,Rare,Never|a,6,2,3|b,71,20,64|c,11,4,5 => . => ``
      layout => A,B,Year,deaths|a,x,1,1|a,y,1,9|b,x,1,8|b,y,1,2|a,x,2,3|a,y,2,7|b,x,2,8|b,y,2,2 => A + B => --axes=A B
      missing-values => A,B,n|a,x,1|a,y,9|b,x,8|b,y,2|NA,x,4|NA,y,0 => A + B => ``
      absent-cells => A,B,n|a,b,1|a,c,9|b,a,8|b,c,2|c,a,4|c,b,3 => A + B => ``
      unmarked-total => A,x,y|Both,8,13|a,3,4|b,5,9 => . => ``
      percentages => A,Yes,No,% yes|a,4,16,20|b,11,9,55 => . => ``
      spellings => A,B,n|AA,x,1|Aa,x,2|aa,x,4|AA,y,5|Aa,y,2|aa,y,1 => A + B => ``
      scores => D,Y,n|High,0,2|High,1,9|Low,0,9|Low,1,1|Medium,0,5|Medium,1,5 => D + Y + score(D):Y => ``
      numbers-as-factor => D,Y,n|0,a,9|0,b,1|10,a,7|10,b,6|100,a,1|100,b,4 => D*Y => ``
      unused-axis => A,B,C,n|a,x,p,1|a,y,p,9|b,x,p,8|b,y,p,2|a,x,q,3|a,y,q,1|b,x,q,1|b,y,q,1 => A + B => ``
      left-side => A,B,n|a,x,1|a,y,9|b,x,8|b,y,2 => B ~ A => --axes=A B
      """)
  void aDoubtIsSettledByEitherReading(String kind, String rows, String keep, String option)
      throws IOException {
    String file = file("t.csv", rows);
    Function<JsonElement, JsonObject> with =
        more ->
            fit(
                file,
                keep,
                Stream.concat(
                        Stream.of(option).filter(given -> !given.isEmpty()), Stream.of(words(more)))
                    .toArray(String[]::new));
    JsonObject answer = with.apply(new JsonArray());
    JsonObject doubt = onlyDoubt(answer, kind);
    assertTrue(doubt.get("option").getAsString().startsWith("--"));
    JsonObject confirmed = with.apply(doubt.get("confirmation"));
    assertEquals(List.of(), doubts(confirmed));
    assertEquals(answer.get("cells"), confirmed.get("cells"));
    JsonObject other = with.apply(Lacuna.objects(doubt, "alternatives").get(0).get("arguments"));
    assertTrue(
        doubts(other).stream().noneMatch(one -> one.get("kind").getAsString().equals(kind)),
        other.toString());
    assertNotEquals(answer.get("cells"), other.get("cells"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      A,B,n|a,x,1|a,y,9|b,x,8|b,y,0 => A + B
      "","A","B","Freq"|"1",1,1,4|"2",2,1,7|"3",3,1,2|"4",1,2,5|"5",2,2,3|"6",3,2,8 => .
      A,B,Number|a,x,1|a,y,9|b,x,8 => [A] [B]
      A/B,x,y,Total|a,1,9,10|b,8,2,10|Total,9,11,20 => A + B
      A,B|a,x|a,x|a,y|b,x|b,y|b,y => A + B
      A,B|0,1|0,1|0,0|1,1|1,0|1,0 => .
      Age,B,n|25-34,x,1|25-34,y,9|35-44,x,8|35-44,y,2|45+,x,3|45+,y,3 => Age + B + score(Age):B
      D,B,n|0,x,1|0,y,9|10,x,8|10,y,2|"1,000",x,3|"1,000",y,3 => n ~ D + B + score(D):B
      site,healed,n|a,4,15|b,9,14 => healed/n ~ site
      """)
  void aCleanFileHasNoDoubt(String rows, String keep) throws IOException {
    assertEquals(List.of(), doubts(fit(file("t.csv", rows), keep)));
  }

  @Test
  void theExamplesAndTheReferenceTablesHaveNone() {
    assertEquals(
        List.of(), doubts(fit(Lacuna.ROOT.resolve("examples/clinic.csv").toString(), ".^2")));
    assertEquals(
        List.of(),
        doubts(
            Lacuna.json(
                "margins",
                Lacuna.ROOT.resolve("examples/release.csv").toString(),
                "--hidden",
                "x")));
    for (String name :
        List.of(
            "HairEyeColor",
            "UCBAdmissions",
            "Titanic",
            "housing",
            "Rochdale",
            "occupationalStatus")) {
      assertEquals(
          List.of(),
          doubts(fit(Lacuna.reference("tables/" + name + ".csv").toString(), ".")),
          name);
    }
    assertEquals(
        List.of(),
        doubts(fit(Lacuna.reference("tables/esoph.csv").toString(), "agegp*alcgp*tobgp + .")));
  }

  @Test
  void aDoubtStandsUnderTheVerdictAndInEveryFile() throws IOException {
    String file = file("t.csv", "A,B,n|a,x,1|a,y,9|b,x,8|b,y,2|NA,x,4|NA,y,0");
    String doubt = "2 missing values under";
    for (String ending : List.of("lacr", "json", "html", "tex", "csv", "svg")) {
      Path output = folder.resolve("r." + ending);
      Lacuna run = Lacuna.run("fit", file, "--keep", ".", "-o", output.toString());
      assertTrue(run.out().lines().toList().get(1).startsWith("  Doubt: " + doubt), run.out());
      assertTrue(Files.readString(output).contains(doubt), ending);
    }
    Answer stored =
        Lacuna.LANGUAGE.answerOf(ResultFiles.load(folder.resolve("r.lacr")).get(0), "r.lacr");
    StringWriter json = new StringWriter();
    ResultJson.write(stored, false, Progress.NONE, json);
    assertEquals(
        fit(file, ".").get("assumptions"),
        JsonParser.parseString(json.toString()).getAsJsonObject().get("assumptions"));
  }

  @Test
  void theScoresOfATermAreInDoubtToo() throws IOException {
    String file = file("t.csv", "D,Y,n|High,0,2|High,1,9|Low,0,9|Low,1,1|Medium,0,5|Medium,1,5");
    JsonObject doubt =
        onlyDoubt(Lacuna.json("effect", file, "--keep", "D + Y", "--term", "score(D):Y"), "scores");
    assertEquals("--order 'D = Low, Medium, High'", doubt.get("option").getAsString());
  }

  @Test
  void aDataClauseAndTheFlagsSettleAlike() throws IOException {
    file("t.csv", "A,B,n|a,x,1|a,y,9|b,x,8|b,y,2|NA,x,4|NA,y,0");
    String model = file("m.lac", "table { data \"t.csv\" formula ~ -1 + (A + B)**1 }");
    onlyDoubt(Lacuna.json("fit", model), "missing-values");
    JsonObject dropped =
        Lacuna.json(
            "fit",
            file("d.lac", "table { data \"t.csv\" (missing drop, no-total A) formula ~ A + B }"));
    assertEquals(List.of(), doubts(dropped));
    assertEquals(11.02, dropped.get("g2").getAsDouble(), 0.005);
    assertEquals(
        11.02, Lacuna.json("fit", model, "--missing", "drop").get("g2").getAsDouble(), 0.005);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cbind(healed, n - healed) ~ site + dosed",
        "healed/n ~ site + dosed",
        "cbind(`healed`, ill) ~ site + dosed"
      })
  void eventsAndTrialsMakeALogitModel(String formula) throws IOException {
    String file =
        file("t.csv", "site,dosed,healed,n,ill|0,0,4,15,11|0,1,9,14,5|1,0,6,18,12|1,1,12,17,5");
    JsonObject effect =
        Lacuna.json("effect", file, "--keep", formula, "--axes", "site dosed", "--term", "dosed");
    assertEquals(4.608, effect.get("estimate").getAsDouble(), 5e-4);
    assertEquals(List.of(), doubts(effect));
  }

  @Test
  void aColumnOfNumbersBeforeTheTildeIsTheCounts() throws IOException {
    String file = file("t.csv", "A,B,deaths,n|a,x,1,100|a,y,9,100|b,x,8,100|b,y,2,100");
    assertEquals(
        11.02, fit(file, "deaths ~ A + B", "--axes", "A B").get("g2").getAsDouble(), 0.005);
  }

  @Test
  void aicCountsTheParametersThatAnEmptyCellTakes() throws IOException {
    assertEquals(
        14.61,
        fit(file("t.csv", "A,B,n|a,x,2|a,y,0|b,x,1|b,y,1"), "A*B").get("aic").getAsDouble(),
        0.005);
  }

  @Test
  void strictInequalitiesAreTakenAsTheyAreWritten() {
    for (String constraints : List.of("x > 0, x < 3", "2 x > 0, 2 x < 6")) {
      String model = "polyhedron { constraints " + constraints + " }";
      assertEquals("3", Lacuna.json("volume", "-e", model).get("multiplicity").getAsString());
      assertEquals("[[0,1],[3,1]]", Lacuna.json("rays", "-e", model).get("rays").toString());
      assertEquals(
          "[0,2,5,8]",
          Lacuna.json("series", "-e", model, "--terms", "4").get("expansion").toString());
      assertEquals(2, Lacuna.json("count", "-e", model).get("count").getAsInt());
      assertEquals(
          "strict-inequalities",
          Lacuna.objects(Lacuna.json("facets", "-e", model), "assumptions")
              .get(0)
              .get("kind")
              .getAsString());
    }
    assertEquals(
        "[0,0,0]",
        Lacuna.json("series", "-e", "polyhedron { constraints x > 0, x <= 0 }", "--terms", "3")
            .get("expansion")
            .toString());
    assertEquals(
        "[0,0,1,1]",
        Lacuna.json("series", "-e", "polyhedron { constraints x > 0, 2 x <= 1 }", "--terms", "4")
            .get("expansion")
            .toString());
  }

  @Test
  void aMonoidsSeriesAndCountAreCalledItsNormalisations() {
    String monoid = "monoid { generators (3), (5) grading (1) }";
    for (Lacuna run :
        List.of(
            Lacuna.run("series", "-e", monoid),
            Lacuna.run("count", "-e", monoid, "--degree", "7"))) {
      assertTrue(
          run.out().lines().findFirst().orElseThrow().contains("of the normalisation"), run.out());
    }
    assertEquals(
        "cone",
        Lacuna.json("series", "-e", "cone { generators (1, 0), (1, 2) }").get("of").getAsString());
  }

  @Test
  void aRoughCountDoesNotLeadWithItsNumber() {
    String table =
        "table 5x5x5 { counts "
            + new Random(1)
                .ints(125, 0, 4)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", "))
            + " }";
    String verdict =
        Lacuna.run("count", "-e", table, "--samples", "2000", "--budget-share", "0.001")
            .out()
            .lines()
            .findFirst()
            .orElseThrow();
    assertTrue(verdict.startsWith("The count is unsettled") && !verdict.contains("10^"), verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.docx", "r.XLSX", "r.pdf", "r.txt"})
  void noResultIsWrittenUnderAnotherFormatsName(String name) {
    Lacuna run = Lacuna.run("hilbert", "-e", "table 2x2", "-o", folder.resolve(name).toString());
    assertEquals(ExitStatus.BAD_INPUT, run.status());
    assertFalse(Files.exists(folder.resolve(name)));
  }

  @Test
  void latexKeepsEveryRowOnAPageAndEverySign() throws Exception {
    String rows =
        IntStream.range(0, 640)
            .mapToObj(i -> "Don’t €" + i / 8 + ",£" + i % 8 + "," + (1 + i * 7 % 5))
            .collect(Collectors.joining("|", "A,B,n|", ""));
    Lacuna.run(
        "fit", file("t.csv", rows), "--keep", ".", "-o", folder.resolve("whole.tex").toString());
    Lacuna.run(
        "fit",
        file("t.csv", rows),
        "--keep",
        ".",
        "--part",
        "Coefficients",
        "-o",
        folder.resolve("part.tex").toString());
    file("outer.tex", "\\documentclass{article}\\begin{document}\\input{part}\\end{document}");
    for (String name : List.of("whole", "outer")) {
      String log = Lacuna.peer(folder, "pdflatex", "-interaction=nonstopmode", name);
      assertFalse(log.contains("Overfull \\vbox"), log);
    }
    assertFalse(Files.readString(folder.resolve("whole.tex")).contains("DeclareUnicodeCharacter"));
  }
}
