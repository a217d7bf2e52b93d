package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      table 3x0                                      => 1:7: axis 2 has size 0; give
      table 3x3x                                     => 1:7: '3x3x' is not a table size; write
      tabel 3x3                                      => 1:1: 'tabel' is not expected here; did you mean 'table'?
      table 2x2 { margins [1 3] }                    => 1:24: the table has no axis '3'; use a number from 1 to 2
      table { axis Sex: 2 margins [Sx] }             => 1:30: the table has no axis 'Sx'; use Sex or
      table 2x2 { margins [1 1] }                    => 1:24: the axis '1' is in this margin twice
      table 2x2 { zeros (1, 3) }                     => 1:23: axis 2 has no level '3'
      table 2x2 { zeros (1) }                        => 1:19: this cell names 1 level; give
      table 1x1 { zeros (1, 1) }                     => 1:19: every cell is a structural zero
      table { axis A: x, x }                         => 1:20: the level 'x' is listed twice
      table 2x2 { margins [1 2]                      => 1:25: the text ends too early; add the missing '}'
      cone { generators (1, 0), (1, 2, 3) }          => 1:27: this vector has length 3, but the first has length 2
      cone { generators (1, 0.5) }                   => 1:24: '.' is not expected here; numbers are whole
      cone { generators (1, 0), (1, 2) symmetry (1 2) } => 1:43: this is no symmetry: it maps the generator (1, 0) to (0, 1)
      cone { generators (1, 0) symmetry (1 3) }      => 1:38: there is no coordinate 3
      cone { }                                       => 1:1: there are no generators
      cuts { edges 1-1 }                             => 1:14: the edge 1-1 is a loop
      semigraphoid 1                                 => 1:14: a semi-graphoid needs two variables
      table A 2x2 table A 3x3                        => 1:19: a second model is named 'A'
      table A 2x2 table 3x3                          => 1:13: this model has no name
      // nothing                                     => 1:1: there is no model here
      """)
  void placeCauseAndRemedy(String model, String message) {
    Lacuna run = Lacuna.run("hilbert", "-e", model);
    assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().startsWith("<expression>:" + message), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "table 1000x1000x1000",
        "semigraphoid 40",
        "cuts complete 99999999999999999999",
        "table { axis A: 99999999999 axis B: 2 }"
      })
  void tooLargeToBuild(String model) {
    Lacuna run = Lacuna.run("hilbert", "-e", model);
    assertEquals(3, run.status());
    assertTrue(run.err().contains("the limit is 100,000"), run.err());
  }

  @Test
  void usage() {
    for (List<String> arguments :
        List.of(
            List.of("hilbert"),
            List.of("hilbrt"),
            List.of("hilbert", "no/such.lac"),
            List.of("hilbert", "-e", "table 2x2", "--threads", "0"),
            List.of("hilbert", "-e", "table 2x2", "--model", "X"),
            List.of("hilbert", "-e", "table 2x2", "-o", "no/such/r.lacr"))) {
      Lacuna run = Lacuna.run(arguments.toArray(String[]::new));
      assertEquals(
          List.of(2, "", false),
          List.of(run.status(), run.out(), run.err().contains("Exception")),
          arguments.toString());
    }
  }

  @Test
  void mangledModelsNeverFailInternally() throws IOException {
    String text = Files.readString(Lacuna.ROOT.resolve("examples/tour.lac"));
    String noise = "{}[](),:-x0\"/*\\× \n";
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      StringBuilder mangled = new StringBuilder(text);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(mangled.length());
        mangled.replace(
            at,
            at + (random.nextInt(9) == 0 ? 900 : random.nextInt(4)),
            String.valueOf(noise.charAt(random.nextInt(noise.length()))));
      }
      Lacuna run = Lacuna.run("matrix", "--json", "-e", mangled.toString());
      assertTrue(
          run.status() == 0 || run.err().matches("(?s)<expression>:\\d+:\\d+: .*;.*"),
          mangled + "\n" + run.err());
    }
  }
}
