package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.reports.results.Presentations;

/** An importer's only product is a model, so a file and its model get the same answers. */
class ConvertedTest {
  @TempDir Path folder;

  private static String answer(String command, Path file, String limit) {
    Lacuna run = Lacuna.run(command, file.toString(), "--json", "--timeout", limit);
    return run.status() + run.out().replaceAll(",\"assumptions\":.*", "");
  }

  /** Returns how many questions were answered within the limit. */
  private int compare(Path file, String limit) {
    Path model = folder.resolve("converted.lac");
    if (Lacuna.run("convert", file.toString(), "-o", model.toString()).status()
        != ExitStatus.ANSWERED) {
      return 0;
    }
    int answered = 0;
    for (String command : List.of("hilbert", "series", "volume", "count")) {
      String before = answer(command, file, limit);
      if (before.startsWith(Integer.toString(ExitStatus.PAST_LIMIT))) {
        break;
      }
      assertEquals(before, answer(command, model, "60"), command + " " + file);
      answered += before.startsWith(Integer.toString(ExitStatus.ANSWERED)) ? 1 : 0;
    }
    return answered;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "amb_space 2|cone 2|1 0|1 2|grading|2 0",
        "amb_space 2|cone 2|1 0|1 2|grading|2 0|NoGradingDenom",
        "amb_space 2|cone 2|1 0|2 5",
        "amb_space 3|polytope 3|0 0|1/2 0|0 3",
        "amb_space 1|monoid 2|3|5|grading|1",
        "amb_space 2|cone 2|1 0|1 2|excluded_faces 1|0 1",
        "amb_space 3|normal_toric_ideal 1|1 -2 1"
      })
  void eachConventionIsKept(String text) throws IOException {
    assertTrue(
        compare(Files.writeString(folder.resolve("c.in"), text.replace('|', '\n')), "60") > 0);
  }

  @Test
  void aSavedAnswerIsAboutTheModelAsItIsWritten() throws IOException {
    String model = "cone { generators (2, 0), (2, 4) conventions normaliz }";
    for (String command : List.of("series", "volume", "count")) {
      Path saved = folder.resolve(command + ".lacr");
      Lacuna run = Lacuna.run(command, "-e", model, "-o", saved.toString());
      Answer loaded = Lacuna.LANGUAGE.answerOf(ResultFiles.load(saved).get(0), "saved");
      assertFalse(loaded.result().getSource().contains("grading"));
      assertEquals(
          run.out().lines().findFirst().orElseThrow(), Presentations.report(loaded).verdict());
    }
  }

  @Tag("long")
  @Test
  void everyReferenceFile() throws IOException {
    int answered = 0;
    try (Stream<Path> files = Files.walk(Lacuna.reference(""))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*\\.(in|ine|ext)")).sorted().toList()) {
        answered += compare(file, "0.5");
      }
    }
    assertTrue(answered > 150, "only " + answered + " answers were compared");
  }
}
