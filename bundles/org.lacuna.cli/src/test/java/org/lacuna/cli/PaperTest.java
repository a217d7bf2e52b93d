package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;

class PaperTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "table 3x3x3, 207",
    "table 4x3x3, 717",
    "table 4x4x3, 4948",
    "table 5x4x3, 29387",
    "semigraphoid 4, 37",
    "cuts complete 5, 56",
    "cuts complete 6, 368"
  })
  void facets(String model, int count) {
    JsonObject result = Lacuna.json("facets", "-e", model);
    assertEquals(count, result.get("facets").getAsInt());
    List<IntVector> rows = Lacuna.vectors(Lacuna.json("matrix", "-e", model).get("rows"));
    List<IntVector> columns = IntVector.transpose(rows, rows.get(0).size());
    for (JsonObject orbit : Lacuna.objects(result, "orbits")) {
      IntVector form = Lacuna.vector(orbit.get("representative"));
      assertTrue(form.valuesOf(columns).isNonnegative());
      assertEquals(
          Lattice.spannedBy(columns, rows.size()).rank() - 1,
          Lattice.spannedBy(
                  columns.stream().filter(g -> form.dot(g).signum() == 0).toList(), rows.size())
              .rank());
    }
  }

  @ParameterizedTest
  @CsvSource({"table 3x3x3, 2457", "table 4x3x3, 47019", "table 4x4x3, 2654320"})
  void volumes(String model, int volume) {
    assertEquals(volume, Lacuna.json("triangulate", "-e", model).get("volume").getAsInt());
  }

  @ParameterizedTest
  @ValueSource(strings = {"table 5x4x3", "cuts complete 6", "semigraphoid 4"})
  void twoMethodsAgree(String model) {
    assertEquals(
        "symmetric",
        Lacuna.hilbert(model, "--cross-check", "--algorithm", "partial")
            .getAsJsonObject("statistics")
            .get("confirmedBy")
            .getAsString());
  }

  @Test
  void theCorollaryOnVlachsHoles() {
    JsonObject result = Lacuna.json("holes", "-e", "table 6x4x3");
    JsonObject family = Lacuna.objects(result, "families").get(0);
    assertEquals(
        "[true, true, 1, 4320, 24, true, true]",
        List.of(
                result.get("complete"),
                result.get("disjoint"),
                result.getAsJsonArray("families").size(),
                family.get("size"),
                family.getAsJsonArray("face").size(),
                family.get("uniqueWeights"),
                family.get("independentFace"))
            .toString());
    family
        .getAsJsonArray("face")
        .forEach(
            column ->
                assertEquals(
                    "1/2",
                    family.getAsJsonArray("weights").get(column.getAsInt() - 1).getAsString()));
  }

  @Test
  void verifyRejectsEveryKindOfTampering() throws IOException {
    Path file = folder.resolve("k5.lacr");
    Lacuna.hilbert("cuts complete 5", "--output", file.toString());
    assertTrue(Lacuna.run("verify", file.toString()).out().contains("'lacuna check' proves that"));
    String text = Files.readString(file);
    String hole = "representative=\"2 2 2 2 2 2 2 2 2 2 4\"";
    String bare = text.replaceAll(" certificate=\"[^\"]*\"", "");
    for (String tampered :
        List.of(
            text.replace(hole, hole.replace("4", "5")),
            bare.replace(hole, hole.replace("4", "5")),
            bare.replace(hole, hole.replace("2 4", "1 4")),
            bare.replace(hole, hole.replace("4", "1")),
            text.replace("size=\"16\"", "size=\"15\""),
            text.replace("normal=\"false\"", "normal=\"true\"")
                .replace("groupOrder=\"1920\">", "groupOrder=\"1920\" normal=\"true\">"),
            text.replace("1920", "960"),
            text.replace("degree=\"4\"", "degree=\"3\""),
            text.replace("hole=\"true\"", ""))) {
      Files.writeString(file, tampered);
      Lacuna run = Lacuna.run("verify", file.toString());
      assertEquals(
          List.of(1, true),
          List.of(run.status(), run.err().startsWith("the check failed")),
          tampered + run.err());
    }
  }
}
