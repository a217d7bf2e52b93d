package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.model.survey.Journal;

/** What each released format looked like. These samples are never regenerated. */
class StoredFormatsTest {
  private static final Path SAMPLES =
      Lacuna.ROOT.resolve("bundles/org.lacuna.cli/src/test/resources/format-1");

  @TempDir Path folder;

  @Test
  void aProofIsChecked() {
    assertEquals(
        17,
        Lacuna.json("check", SAMPLES.resolve("proof.gz").toString())
            .get("hilbertBasisSize")
            .getAsInt());
  }

  @Test
  void aCheckpointResumes() throws IOException {
    Files.copy(SAMPLES.resolve("checkpoint.lacc"), folder.resolve("checkpoint.lacc"));
    Lacuna run =
        Lacuna.run("hilbert", "-e", "table 6x4x3", "--json", "--checkpoint", folder.toString());
    assertTrue(run.err().startsWith("resuming from"), run.err());
    assertEquals("12:4320", Lacuna.holes(run.object()));
  }

  @Test
  void aJournalResumes() throws IOException {
    File sample = SAMPLES.toFile().listFiles((dir, name) -> name.endsWith(".journal"))[0];
    Files.copy(sample.toPath(), folder.resolve(sample.getName()));
    try (Journal journal = new Journal(folder, "CUTS 7 null Optional.empty")) {
      assertEquals(
          Optional.of(true),
          journal.verdict(Files.readAllLines(sample.toPath()).get(1).split("\t")[0]));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "format-1/markov, --all",
    "format-2/markov-saturating, --all",
    "format-2/markov-lifting, --no-symmetry",
    "format-2/markov-choosing, --all"
  })
  void aMarkovCheckpointResumes(String sample, String option) throws IOException {
    Files.copy(SAMPLES.resolveSibling(sample + ".lacc"), folder.resolve("checkpoint.lacc"));
    Lacuna run =
        Lacuna.run(
            "markov", "-e", "table 3x3x3", option, "--json", "--checkpoint", folder.toString());
    assertTrue(run.err().startsWith("resuming from"), run.err());
    assertEquals(81, run.object().get("markovBasisSize").getAsInt());
  }

  private Lacuna resumed(String sample, String... model) throws IOException {
    Path source = SAMPLES.resolveSibling(sample);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(source.getParent().relativize(file)));
      }
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                "hilbert",
                "--json",
                "--checkpoint",
                folder.resolve(source.getFileName()).toString()));
    command.addAll(List.of(model));
    return Lacuna.run(command.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({"partitions, 24 generators placed", "reduction, 53 candidates left to reduce"})
  void aCheckpointInsideAStepResumes(String sample, String place) throws IOException {
    Lacuna run = resumed("format-2/" + sample, "-e", "cuts complete 6");
    assertTrue(run.err().contains(place), run.err());
    assertEquals(Lacuna.hilbert("cuts complete 6").get("orbits"), run.object().get("orbits"));
  }

  /** The even vertices of a cube. Normaliz finds the same number of elements. */
  @Test
  void aDescentResumes() throws IOException {
    StringJoiner cone = new StringJoiner(", ", "cone { generators ", " }");
    for (int vertex = 0; vertex < 256; vertex++) {
      if (Integer.bitCount(vertex) % 2 == 0) {
        StringJoiner entries = new StringJoiner(", ", "(", ", 1)");
        for (int i = 0; i < 8; i++) {
          entries.add(Integer.toString(vertex >> i & 1));
        }
        cone.add(entries.toString());
      }
    }
    Lacuna run = resumed("format-3/descent", "-e", cone.toString());
    assertTrue(run.err().contains("pyramids searched"), run.err());
    assertEquals(2384, run.object().get("hilbertBasisSize").getAsInt());
  }

  @Test
  void aCompletionResumes() throws IOException {
    Lacuna run =
        resumed("format-2/completion", SAMPLES.resolveSibling("format-2/magic.lac").toString());
    assertTrue(run.err().contains("15 half-spaces cut"), run.err());
    assertEquals(20, run.object().get("hilbertBasisSize").getAsInt());
  }

  /** It was made under the table's group, and does not say so. */
  @Test
  void aCheckpointThatNamesNoGroupResumesWithoutThatGroup() throws IOException {
    Files.copy(SAMPLES.resolve("checkpoint.lacc"), folder.resolve("checkpoint.lacc"));
    String monoid = "monoid { " + Lacuna.generators("table 6x4x3") + "}";
    Lacuna run = Lacuna.run("hilbert", "-e", monoid, "--json", "--checkpoint", folder.toString());
    assertTrue(run.err().startsWith("resuming from"), run.err());
    assertEquals(4392, run.object().get("hilbertBasisSize").getAsInt());
  }

  /**
   * The first was placed with a group, and reduced without it to too few elements. The second has
   * taken over a placing of unknown group.
   */
  @ParameterizedTest
  @CsvSource({"format-2/regrouped, cuts complete 6, 63", "format-3/widened, table 6x4x3, 4392"})
  void candidatesUnderAnotherGroupGiveTheWholeBasis(String sample, String model, int size)
      throws IOException {
    Lacuna run = resumed(sample, "-e", "monoid { " + Lacuna.generators(model) + "}");
    assertTrue(run.err().startsWith("resuming from"), run.err());
    assertEquals(size, run.object().get("hilbertBasisSize").getAsInt());
  }

  @ParameterizedTest
  @CsvSource({"graver-orbits, --all", "graver-lifting, --no-symmetry"})
  void aGraverCheckpointResumes(String sample, String option) throws IOException {
    Files.copy(SAMPLES.resolve(sample + ".lacc"), folder.resolve("checkpoint.lacc"));
    Lacuna run =
        Lacuna.run(
            "graver", "-e", "table 3x3x3", option, "--json", "--checkpoint", folder.toString());
    assertTrue(run.err().startsWith("resuming from"), run.err());
    assertEquals(795, run.object().get("graverBasisSize").getAsInt());
  }
}
