package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The larger files of the benchmark's suite, element by element beside Normaliz. */
@Tag("long")
class SuiteTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normaliz/small",
        "normaliz/medium",
        "normaliz/cut",
        "normaliz/5x5",
        "normaliz/hickerson-16",
        "normaliz/hickerson-16plus1",
        "normaliz/election1dual",
        "normaliz-speed/Condorcet",
        "normaliz-speed/PluralityVsCutoff",
        "normaliz-speed/FortuneCookie",
        "normaliz-speed/knapsack_11_60"
      })
  void theBasisIsThatOfNormaliz(String name) throws Exception {
    Path input = Files.copy(Lacuna.reference(name + ".in"), folder.resolve("c.in"));
    Lacuna.peer(folder, "normaliz", "-N", "-f", "c");
    assertEquals(
        0,
        Lacuna.run("hilbert", input.toString(), "-o", folder.resolve("c.hil").toString()).status());
    assertEquals(
        Set.copyOf(Lacuna.matrix(folder.resolve("c.gen"))),
        Set.copyOf(Lacuna.matrix(folder.resolve("c.hil"))));
  }
}
