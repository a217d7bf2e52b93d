package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.model.Model;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.ModelText;
import org.lacuna.model.terms.Terms;

class LanguageTest {
  private static String matrix(String model) {
    JsonObject json = Lacuna.json("matrix", "-e", model);
    return json.get("rows").toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TABLE 2 x 3 x 2",
        "table 2×3×2",
        "table T 2X3 x2",
        "table Table 2x3x2 { margins [2 3] [1 3] [1 2] }",
        "table { axis x: cone, Complete axis \"y z\": 3 axis Z: 0, 1 }",
        "table\u00a02x3x2 /* c */ // d"
      })
  void spellingsOfOneTable(String model) {
    assertEquals(matrix("table 2x3x2"), matrix(model));
  }

  @Test
  void cutsAndSigns() {
    assertEquals("[[0,0,1,1],[0,1,0,1],[0,1,1,0],[1,1,1,1]]", matrix("cuts complete 3"));
    assertEquals(matrix("cuts complete 3"), matrix("cuts { edges a-b, a-c, b-c }"));
    assertEquals(
        "[[-1],[-2],[100000000000000000000]]",
        matrix("cone { generators (−1, - 2, +100000000000000000000) }"));
  }

  @Test
  void printedModelsReadBackTheSame() {
    String text =
        SourceText.read(Lacuna.ROOT.resolve("examples/tour.lac")).text()
            + "table \"a \\\"b\\\\\" { axis \"1\": \"7\" axis B: \"=A1\", 50 margins [] [B] }";
    for (Model model : Lacuna.LANGUAGE.models(new SourceText("text", text))) {
      CompiledModel again =
          CompiledModel.of(
              Lacuna.LANGUAGE.models(new SourceText("printed", ModelText.of(model))).get(0));
      assertEquals(
          List.of(model.getName(), Terms.of(model)), List.of(again.title(), again.terms()));
    }
  }

  @Test
  void anyEncodingGivesTheSameLabels() {
    String model = "table { axis Größe: “très petit”, groß\r\n axis B: 2 }";
    String expected = Lacuna.run("matrix", "--format=csv", "-e", model).out();
    assertTrue(expected.contains("très petit"));
    for (String charset :
        List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
      assertEquals(
          expected,
          Lacuna.piped(model.getBytes(Charset.forName(charset)), "matrix", "--format=csv", "-")
              .out(),
          charset);
    }
  }
}
