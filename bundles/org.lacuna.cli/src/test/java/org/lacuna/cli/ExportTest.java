package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lacuna.model.catalog.Question;
import org.w3c.dom.Document;

/** Every question's result as a page, a paper, a table and a figure. */
class ExportTest {
  private static final String ODD =
      "table \"T_1 & <b>\" { axis \"α%\": \"$x\", \"Москва\", \"=1+1\" axis \"B#\": \"a^b\", \"</td>é\\\\\" counts 3, 1, 0, 4, 2, 2 }";
  private static final Map<Question, List<String>> MODELS =
      Map.of(
          Question.HILBERT,
          List.of(
              "semigraphoid 3",
              "monoid { generators (1, 0), (1, 1), (1, 4) }",
              "polyhedron { constraints x >= 0, y >= 0, x + y <= 2 }",
              "table 4x4x4"),
          Question.FACETS,
          List.of(ODD, "semigraphoid 4"),
          Question.EFFECT,
          List.of(ODD.replace("\"Москва\", ", "").replace("0, 4, ", "")),
          Question.HOLES,
          List.of("cuts complete 5"),
          Question.NORMAL,
          List.of("cuts complete 5"),
          Question.IMPLIES,
          List.of("semigraphoid { variables a, b, c given (a, b c) then (a, b | c) }"));

  @TempDir Path folder;

  private Path exported(List<String> arguments, String name, String... more) {
    Path file = folder.resolve(name);
    Lacuna run =
        Lacuna.run(
            Stream.of(arguments, List.of("-o", file.toString()), List.of(more))
                .flatMap(List::stream)
                .toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
    return file;
  }

  private void compile(String name) throws Exception {
    Lacuna.peer(
        folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name);
  }

  private static Document xml(String text) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(
            new ByteArrayInputStream(
                text.replace("<!DOCTYPE html>", "").getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @EnumSource(Question.class)
  void everyQuestionHasEveryFormat(Question question) throws Exception {
    for (String model : MODELS.getOrDefault(question, List.of(ODD))) {
      List<String> arguments = EveryQuestionTest.arguments(question, model, folder);
      String page = Files.readString(exported(arguments, "r.html"));
      String verdict =
          Lacuna.run(arguments.toArray(String[]::new)).out().lines().findFirst().orElseThrow();
      assertEquals(verdict, xml(page).getElementsByTagName("h1").item(0).getTextContent());
      assertFalse(Pattern.compile("<script|<b>|src=|href=").matcher(page).find(), page);
      assertTrue(
          xml(Files.readString(exported(arguments, "r.svg")))
                  .getElementsByTagName("text")
                  .getLength()
              > 0);
      assertTrue(ImageIO.read(exported(arguments, "r.png").toFile()).getWidth() > 100);
      assertTrue(Files.readAllLines(exported(arguments, "r.csv")).size() > 1);
      exported(arguments, "r.tex");
      compile("r.tex");
    }
  }

  @Test
  void aBasisReadIntoAPaperIsItsTableAlone() throws Exception {
    exported(List.of("hilbert", "-e", "cuts complete 3"), "basis.tex");
    exported(List.of("test", "-e", "table 2x2 { counts 1, 2, 3, 4 }"), "p.tex", "--part", "p-val");
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\begin{document}\\input{basis}\\input{p}\\typeout{the paper goes on}\\end{document}");
    compile("paper.tex");
    assertTrue(
        Files.readString(folder.resolve("paper.log"), StandardCharsets.ISO_8859_1)
            .contains("the paper goes on"));
  }

  @Test
  void aPartIsChosenByItsHeading() throws Exception {
    List<String> test =
        List.of(
            "test",
            "-e",
            "table { axis A: x, y axis B: u, v axis C: 2 margins [A] [B] [C] counts 1, 1, 1, 1, 1, 1, 1, 1 }");
    assertEquals(
        List.of(
            "\"\",B \\ C,1,2",
            "A = x,u,1.00,1.00",
            "A = x,v,1.00,1.00",
            "A = y,u,1.00,1.00",
            "A = y,v,1.00,1.00"),
        Files.readAllLines(exported(test, "f.csv", "--part", "fitted")));
    assertTrue(Files.readString(exported(test, "h.svg")).contains(">probability</text>"));
    Lacuna wrong =
        Lacuna.run(
            Stream.concat(
                    test.stream(), Stream.of("--part=x", "-o", folder.resolve("x.csv").toString()))
                .toArray(String[]::new));
    assertTrue(wrong.err().contains("give --part one of 1 (P-values), 3 (Residuals"), wrong.err());
    assertEquals(Lacuna.run(test.toArray(String[]::new)).out(), wrong.out());
    assertFalse(Files.exists(folder.resolve("x.csv")));
  }
}
