package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.reports.results.Presentations;

/** Surveys of complexes and of a file's members, against asking about each member alone. */
class MemberSurveyTest {
  @TempDir Path folder;

  private JsonObject survey(String... arguments) {
    return Lacuna.json(
        Stream.concat(
                Stream.of("survey", "--checkpoint=" + folder.resolve("journals")),
                Arrays.stream(arguments))
            .toArray(String[]::new));
  }

  private static String fields(JsonObject object, String... names) {
    return Arrays.stream(names)
        .map(name -> String.valueOf(object.get(name)))
        .collect(Collectors.joining(" "));
  }

  private static boolean isNormalAlone(JsonObject entry) {
    return Lacuna.json(
            "normal",
            "-e",
            "table "
                + Lacuna.vector(entry.get("sizes")).join("x")
                + " { margins "
                + entry.get("margins").toString().replaceAll("^\\[|]$", "").replace(',', ' ')
                + " }")
        .get("normal")
        .getAsBoolean();
  }

  @ParameterizedTest
  @CsvSource({"4, 1, 20 18 2 0", "5, 3, 180 105 10 0"})
  void binaryComplexesHaveTheKnownVerdicts(int vertices, int threads, String expected) {
    JsonObject result = survey("complexes", "--vertices=" + vertices, "--threads=" + threads);
    assertEquals(expected, fields(result, "examined", "normal", "minimal", "undecided"));
    for (JsonObject entry : Lacuna.objects(result, "entries")) {
      if (entry.get("inferred").getAsBoolean()) {
        assertFalse(isNormalAlone(entry), entry.toString());
      }
    }
  }

  @Tag("long")
  @Test
  void sixBinaryVariables() {
    assertEquals(
        "16143 1416 19 0",
        fields(survey("complexes", "--vertices=6"), "examined", "normal", "minimal", "undecided"));
  }

  @Test
  void whatIsInferredWithMoreLevelsIsWhatIsComputed() {
    JsonObject result =
        survey(
            "-e",
            "survey { members C in complexes(4) where size(C) > 3, s in tuples(2..3, 4) where product(s) <= 36: Hierarchical(s, C) }");
    List<JsonObject> inferred =
        Lacuna.objects(result, "entries").stream()
            .filter(entry -> entry.get("inferred").getAsBoolean() || entry.has("sameAs"))
            .toList();
    assertTrue(inferred.size() > 30);
    inferred.forEach(
        entry ->
            assertEquals(
                isNormalAlone(entry), entry.get("normal").getAsBoolean(), entry.toString()));
  }

  @Test
  void theOnlyMinimalGraphIsK5() {
    JsonObject result =
        survey("-e", "survey { members n in 5..6, G in graphs(n) where size(G) > 9: CutsOf(G) }");
    assertEquals("1", fields(result, "minimal"));
    assertEquals(
        fields(survey("cuts", "--vertices=6"), "normal", "counterexamples"),
        fields(survey("cuts", "--vertices=6", "--limit=600"), "normal", "counterexamples"));
  }

  @Test
  void theModelsOfAFileGetTheAnswersThatTheyGetAlone() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("some.lac"),
            "monoid A { generators (1, 0), (1, 1), (1, 3) } monoid B { generators (3, 1), (0, 1), (1, 1) } cone C { generators (1, 0), (1, 1), (1, 3) } cone Line { subspace (1, 0) } table Huge 99x99x99");
    List<JsonObject> entries =
        Lacuna.objects(survey(file.toString(), "--ask=hilbert, markov"), "entries");
    assertEquals(
        List.of("\"A\" null", "\"B\" \"A\"", "\"C\" null", "\"Line\" null", "\"Huge\" null"),
        entries.stream().map(entry -> fields(entry, "model", "sameAs")).toList());
    JsonObject alone = Lacuna.json("markov", "-e", "monoid { generators (3, 1), (0, 1), (1, 1) }");
    JsonObject column = entries.get(1).getAsJsonObject("answers").getAsJsonObject("markov");
    assertEquals(
        fields(alone, "markovBasisSize", "degrees"), fields(column, "markovBasisSize", "degrees"));
    assertFalse(entries.toString().contains("representative"));
    assertTrue(entries.get(3).toString().contains("\"markov\":{\"unanswered\":\"not applicable\""));
    assertTrue(entries.get(4).toString().contains("\"hilbert\":{\"unanswered\":\"too large\""));
  }

  @Test
  void aMemberPastItsLimitIsARowAndTheJournalStays() {
    String text =
        "survey { members Hierarchical([6, 6, 6], subsets(3, 2)), Beta(4) ask hilbert limit 1 }";
    JsonObject first = survey("-e", text);
    assertTrue(first.toString().contains("\"unanswered\":\"time limit\""));
    assertEquals(first.get("entries"), survey("-e", text).get("entries"));
    assertEquals(1, folder.resolve("journals").toFile().list().length);
  }

  @Test
  void anErrorNamesItsMember() {
    Lacuna run =
        Lacuna.run(
            "survey", "--checkpoint=" + folder, "-e", "survey { members n in 0..3: Beta(3 - n) }");
    assertEquals(ExitStatus.BAD_INPUT, run.status());
    assertTrue(run.err().startsWith("<expression>:1:29: in Beta(1): "), run.err());
  }

  @ParameterizedTest
  @CsvSource({"complexes, --vertices=4, 20", "cuts, --vertices=5, 21"})
  void eachComputedVerdictHasEvidenceThatCanBeCheckedAgain(String family, String size, int count) {
    Path proofs = folder.resolve("proofs");
    JsonObject result = survey(family, size, "--proof=" + proofs);
    assertEquals(count + " []", fields(result, "examined", "unproved"));
    for (JsonObject entry : Lacuna.objects(result, "entries")) {
      String file = proofs.resolve(entry.get("proof").getAsString()).toString();
      boolean normal = entry.get("normal").getAsBoolean();
      assertEquals(
          "true " + (normal ? "true" : "null"),
          fields(Lacuna.json(normal ? "check" : "verify", file), "verified", "normal"));
    }
  }

  @Test
  void theTableIsExportedAndStored() throws IOException {
    for (String name : List.of("table.csv", "table.lacr")) {
      survey(
          "-e",
          "survey { members n in 3..4: Birkhoff(n) ask normal markov }",
          "-o",
          folder.resolve(name).toString());
    }
    assertEquals(
        List.of(
            "row,member,normal,moves,Markov degree,remarks",
            "1,Birkhoff(3),yes,1,3,",
            "2,Birkhoff(4),yes,178,3,"),
        Files.readString(folder.resolve("table.csv")).replace("\uFEFF", "").lines().toList());
    Answer stored =
        Lacuna.LANGUAGE.answerOf(ResultFiles.load(folder.resolve("table.lacr")).get(0), "");
    assertEquals(
        "Of the members of the survey, 2 are normal and 0 are not.",
        Presentations.report(stored).verdict());
  }

  @Test
  void aRowSaysWhatItsAnswerIsAbout() {
    String said =
        Lacuna.run(
                "survey",
                "--checkpoint=" + folder,
                "-e",
                "polyhedron Box(s) { variables x, y constraints 0 <= x <= s, 0 <= y < s } survey { members Box(2) ask normal, hilbert }")
            .out();
    assertTrue(
        said.contains("For 'normal', the answer is about the cone over the polyhedron")
            && said.contains("each strict inequality")
            && said.contains("6 lattice points"),
        said);
  }
}
