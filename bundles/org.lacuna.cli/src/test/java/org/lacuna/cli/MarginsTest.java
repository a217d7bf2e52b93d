package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarginsTest {
  private static final String CLEAN = "A,B,Freq\nx,u,1200\nx,v,2\ny,u,3\n";

  @TempDir Path folder;

  private static Lacuna margins(String csv, String... options) {
    return Lacuna.piped(
        csv.getBytes(StandardCharsets.UTF_8),
        Stream.concat(
                Stream.of("margins", "-", "--json", "--keep", "[1] [2]"), Arrays.stream(options))
            .toArray(String[]::new));
  }

  private static String bounds(JsonObject result, String... cell) {
    JsonObject found =
        Lacuna.objects(result, "cells").stream()
            .filter(c -> c.get("cell").equals(new Gson().toJsonTree(cell)))
            .findFirst()
            .orElseThrow();
    return found.get("lower")
        + ".."
        + found.get("upper")
        + (found.get("sharp").getAsBoolean() ? "" : "?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"\",\"A\",\"B\",\"Freq\"\n\"1\",\"x\",\"u\",1.2e+03\n\"2\",\"x\",\"v\",2\n\"3\",\"y\",\"u\",3",
        "My title;;\n\nA;B;n\nx;u;1.200\n;;\nx;v;2\ny;u;3,0\ny;v;0",
        ",A,B,count\n0,x,u,\"1,000\"\n1,x,v,2.0\n2,y,u,3\n3,x,u,200",
        "A\\B,u,v,Total\nx,1 200,2,1202\ny,3,,3\nTotal,1203,2,1205",
        "\tu\tv\r\nx\t1200\t2\r\ny\t3\t0\r\n"
      })
  void layoutsOfOneTable(String csv) {
    assertEquals(margins(CLEAN).object().get("cells"), margins(csv).object().get("cells"));
  }

  @Test
  void oneRowForEachCase() {
    assertEquals(
        margins(CLEAN).object().get("cells"),
        margins("A,B\n" + "x,u\n".repeat(1200) + "x,v\n".repeat(2) + "y,u\n".repeat(3))
            .object()
            .get("cells"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      A,B,n|x,u,-1|y,v,2        => 2:1: the count '-1' under 'n' is negative
      A,B,n|x,u,1|y,v,2.5       => 3:1: the count '2.5' under 'n' is not a whole number
      A,B,score|x,u,1|x,v,2     => 1:1: it is unclear whether 'score' holds the counts
      A,B,n|x,u,1|y,v           => 3:1: this row has 2 cells
      P,,Q|A,B,n|x,u,1|y,v,2    => 2:1: this looks like a second header row
      ,u,v,Total|x,1,2,4        => 2:1: a total in this row is not the sum
      """)
  void doubtfulCountsAreNamed(String csv, String message) {
    assertTrue(
        margins(csv.replace('|', '\n')).err().startsWith("<stdin>:" + message),
        margins(csv.replace('|', '\n')).err());
  }

  @Test
  void vlachsThreeGridsAreAHole() throws IOException {
    List<String> grids =
        List.of(
            ",1,2,3|1,1,1,1|2,1,1,1|3,1,1,1|4,1,1,1",
            ",1,2,3|1,1,1,0|2,1,1,0|3,1,0,1|4,1,0,1|5,0,1,1|6,0,1,1",
            ",1,2,3,4|1,1,0,0,1|2,0,1,1,0|3,1,1,0,0|4,0,0,1,1|5,1,0,1,0|6,0,1,0,1");
    List<String> arguments = new ArrayList<>(List.of("margins"));
    for (String grid : grids) {
      arguments.add(
          Files.writeString(folder.resolve(arguments.size() + ".csv"), grid.replace('|', '\n'))
              .toString());
    }
    JsonObject result = Lacuna.json(arguments.toArray(String[]::new));
    assertEquals(
        List.of("hole", 48),
        List.of(result.get("verdict").getAsString(), result.getAsJsonArray("forcedZero").size()));
  }

  @Test
  void impossibleMarginsSayWhy() {
    assertTrue(
        Lacuna.run(
                "margins",
                "-e",
                "table { axis A: x, y axis B: 2 published [A]: 1, 2 published [B]: 2, 2 }")
            .out()
            .contains("The margin A has 3 for the total, and the margin B has 4."));
    Lacuna run =
        Lacuna.run(
            "margins",
            "-e",
            "table 2x2x2 { published [1 2]: 1,0,0,1 published [1 3]: 1,0,0,1 published [2 3]: 0,1,1,0 }");
    assertTrue(
        run.out().contains("is impossible") && run.out().contains("at least 0, and here it is -"),
        run.out());
  }

  @Test
  void billionsStayExact() {
    JsonObject result =
        Lacuna.json(
            "margins",
            "-e",
            "table 2x2x2 { counts 999999937, 1000000000, 7, 999999999, 123456789, 5, 987654321, 1000000000 }");
    assertEquals("999999932..999999944", bounds(result, "1", "1", "1"));
  }

  @Test
  void theReferenceTables() {
    BiFunction<String, String, JsonObject> run =
        (name, keep) ->
            Lacuna.json(
                "margins", Lacuna.reference("tables/" + name + ".csv").toString(), "--keep", keep);
    JsonObject admissions = run.apply("UCBAdmissions", "[1 2] [1 3] [2 3]");
    assertEquals(
        List.of("493..601", "295..341"),
        List.of(
            bounds(admissions, "Admitted", "Male", "A"),
            bounds(admissions, "Rejected", "Female", "F")));
    assertEquals(
        "16..56",
        bounds(
            run.apply("HairEyeColor", "[Hair Eye] [Hair Sex] [Eye Sex]"),
            "Black",
            "Brown",
            "Male"));
    JsonObject titanic = run.apply("Titanic", "[1 2] [1 3] [1 4] [2 3] [2 4] [3 4]");
    assertFalse(titanic.get("mleExists").getAsBoolean());
    assertEquals(
        List.of(true, true, true, true),
        titanic.getAsJsonArray("forcedZero").asList().stream()
            .map(cell -> cell.toString().matches(".\"Crew\",.*\"Child\".*"))
            .toList());
  }
}
