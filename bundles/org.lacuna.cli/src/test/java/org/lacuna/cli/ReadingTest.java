package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What all commands share in reading their input. */
class ReadingTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('|', '\n')).toString();
  }

  private static Lacuna onEndlessInput(InputStream in, String command) {
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            in,
            new PrintWriter(Writer.nullWriter()),
            new PrintWriter(err),
            false,
            false,
            () -> Lacuna.LANGUAGE);
    return new Lacuna(
        LacunaCommand.execute(terminal, (command + " - --timeout 0.2").split(" ")),
        "",
        err.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hilbert",
        "run",
        "matrix",
        "convert",
        "implies",
        "survey cuts",
        "test --keep A+B"
      })
  void theTimeLimitHoldsWhileNoInputComes(String command) throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      Lacuna run = onEndlessInput(new PipedInputStream(silent), command);
      assertEquals(
          List.of(3, true), List.of(run.status(), run.err().contains("time limit")), run.err());
    }
  }

  @Test
  void theTimeLimitHoldsWhileCasesKeepComing() {
    InputStream endless =
        new InputStream() {
          private long at;

          @Override
          public int read() {
            return at < 4 ? "A,B\n".charAt((int) at++) : "a,x\nb,y\n".charAt((int) (at++ % 8));
          }
        };
    assertTrue(onEndlessInput(endless, "margins --keep A+B").err().contains("time limit"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"matrix", "convert"})
  void theOptionsOfEveryCommandAreTaken(String command) throws IOException {
    Path output = folder.resolve("out.json");
    Lacuna run =
        Lacuna.run(
            command,
            "-e",
            "table 2x2",
            "--threads=1",
            "--timeout=1h",
            "--memory=1G",
            "--no-symmetry",
            "--full",
            "--json",
            "--output=" + output);
    assertEquals(new Lacuna(0, "", ""), run);
    assertEquals(Lacuna.run(command, "-e", "table 2x2", "--json").out(), Files.readString(output));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          t.csv => A,B,n|a,x,1|a,y,2|b,x,3|b,y,4
          t.csv => A/B,x,y|a,1,2|b,3,4
          t.txt => A B n|a x 1|a y 2|b x 3|b y 4
          t.txt => A;B|a;x|a;y|a;y|b;x|b;x|b;x|b;y|b;y|b;y|b;y
          t.tsv => A\tB\tn|a\tx\t1|a\ty\t2|b\tx\t3|b\ty\t4
          """)
  void anyTableIsPrintedAsAModel(String name, String text) throws IOException {
    assertEquals(
        "table t { axis A: a, b axis B: x, y margins [A] [B] counts 1, 2, 3, 4 }",
        Lacuna.run("convert", file(name, text)).out().replaceAll("\\s+", " ").strip());
  }

  @Test
  void aConvertedTableGetsTheSameAnswers() throws IOException {
    String data = file("t.csv", "A,B,n|2,2,1|2,1,2|2,3,5|1,2,3|1,3,1|3,1,4|3,2,2|3,3,NA");
    String model = folder.resolve("t.lac").toString();
    assertEquals(0, Lacuna.run("convert", data, "--absent=impossible", "-o", model).status());
    assertEquals(
        Lacuna.run("test", data, "--keep=A+B", "--absent=impossible")
            .out()
            .split("\nAssumptions")[0],
        Lacuna.run("test", model).out());
    assertEquals(
        List.of(
            "[\"2\",\"2\"]",
            "[\"2\",\"1\"]",
            "[\"2\",\"3\"]",
            "[\"1\",\"2\"]",
            "[\"1\",\"3\"]",
            "[\"3\",\"2\"]",
            "[\"3\",\"1\"]"),
        Lacuna.objects(Lacuna.json("test", model), "cells").stream()
            .map(cell -> cell.get("cell").toString())
            .toList());
    assertTrue(
        Lacuna.run("test", data, "--keep=A+B")
            .err()
            .contains("add --absent zero or --absent impossible"));
    String[] margins = {
      file("ab.csv", "A,B,n|a,x,1|b,x,1|b,y,2"), file("bc.csv", "B,C,n|x,u,2|y,u,1|y,v,1")
    };
    assertEquals(
        0,
        Lacuna.run("convert", margins[0], margins[1], "--absent=impossible", "-o", model).status());
    assertEquals(4, Lacuna.objects(Lacuna.json("margins", model), "cells").size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tabel 2x2", "table 2x2 {|margins [1] [3]|}", "1 2 3|4 5 6"})
  void whatIsNoTableKeepsItsOwnError(String text) throws IOException {
    String file = file("t.txt", text);
    assertEquals(Lacuna.run("hilbert", file), Lacuna.run("convert", file));
  }
}
