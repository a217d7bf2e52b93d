package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.reports.results.Presentations;
import org.lacuna.reports.results.ResultJson;

/** What each released format of results looked like. These samples are never regenerated. */
class StoredResultsTest {
  private static final Path SAMPLES =
      Lacuna.ROOT.resolve("bundles/org.lacuna.cli/src/test/resources");

  private static JsonObject json(Result result) {
    Answer answer = Lacuna.LANGUAGE.answerOf(result, "sample");
    assertFalse(Presentations.report(answer).verdict().isEmpty());
    StringWriter json = new StringWriter();
    ResultJson.write(answer, false, Progress.NONE, json);
    return JsonParser.parseString(json.toString()).getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource({"format-1, 10", "format-2, 4"})
  void everyResultOpensWithTheContentThatItHad(String format, int least) throws IOException {
    File[] results =
        SAMPLES.resolve(format).toFile().listFiles((dir, name) -> name.endsWith(".lacr"));
    assertTrue(results.length >= least);
    for (File file : results) {
      List<String> stored = Files.readAllLines(Path.of(file.getPath().replace(".lacr", ".json")));
      List<Result> loaded = ResultFiles.load(file.toPath());
      assertEquals(stored.size(), loaded.size());
      for (int i = 0; i < stored.size(); i++) {
        assertHolds(JsonParser.parseString(stored.get(i)), json(loaded.get(i)), file.toString());
      }
    }
  }

  @Test
  void aBasisIsVerified() {
    assertEquals(
        0, Lacuna.run("verify", SAMPLES.resolve("format-1/hilbert.lacr").toString()).status());
  }

  @Test
  void anAuditWithoutItsAssumptionsIsInDoubt() {
    JsonObject audit = json(ResultFiles.load(SAMPLES.resolve("format-1/audit.lacr")).get(0));
    JsonObject doubt = Lacuna.objects(audit, "assumptions").get(0);
    assertEquals("not-recorded", doubt.get("kind").getAsString());
    assertTrue(doubt.get("doubtful").getAsBoolean());
  }

  /** Fields may have been added, at any depth. */
  private static void assertHolds(JsonElement then, JsonElement now, String place) {
    if (then.isJsonArray()) {
      assertEquals(then.getAsJsonArray().size(), now.getAsJsonArray().size(), place);
      for (int i = 0; i < then.getAsJsonArray().size(); i++) {
        assertHolds(then.getAsJsonArray().get(i), now.getAsJsonArray().get(i), place);
      }
    } else if (then.isJsonObject()) {
      for (String field : then.getAsJsonObject().keySet()) {
        assertHolds(
            then.getAsJsonObject().get(field),
            now.getAsJsonObject().get(field),
            place + " " + field);
      }
    } else {
      assertEquals(then, now, place);
    }
  }
}
