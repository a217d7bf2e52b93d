package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyTest {
  @TempDir Path folder;

  @Test
  void graphsFromNautyGiveTheSameCounts() throws IOException {
    byte[] graphs =
        new ProcessBuilder("nauty-geng", "-cqh", "6").start().getInputStream().readAllBytes();
    for (JsonObject result :
        List.of(
            Lacuna.piped(graphs, "survey", "cuts", "-", "--json", "--checkpoint", folder.toString())
                .object(),
            Lacuna.json("survey", "cuts", "--vertices", "6", "--checkpoint", folder.toString()))) {
      assertEquals(
          "[112, 103, 103, []]",
          Stream.of("examined", "k5MinorFree", "normal", "counterexamples")
              .map(result::get)
              .toList()
              .toString());
    }
    assertTrue(
        Lacuna.piped("E???\nD".getBytes(StandardCharsets.UTF_8), "survey", "cuts", "-")
            .err()
            .startsWith("<stdin>:2:1:"));
  }

  @Test
  void smallTablesFollowTheClassification() {
    JsonObject result =
        Lacuna.json("survey", "tables", "--max-cells", "54", "--checkpoint", folder.toString());
    assertEquals(
        List.of("3x3x3x2"),
        Lacuna.objects(result, "entries").stream()
            .filter(entry -> !entry.get("normal").getAsBoolean())
            .map(entry -> entry.get("table").getAsString())
            .toList());
  }
}
