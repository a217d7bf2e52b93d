package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.Algorithm;
import org.lacuna.engine.Cone;
import org.lacuna.engine.HilbertBasis;
import org.lacuna.engine.cone.Frame;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.placing.Tuning;
import org.lacuna.engine.run.Progress;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.search.BasisSearch;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.SourceText;

/** The bases beyond the paper. Each is found twice, in different ways, and certified. */
@Tag("long")
class FrontierTest {
  @TempDir Path folder;

  private JsonObject certified(String model, String holes, String... options) {
    String file = folder.resolve("result.lacr").toString();
    JsonObject result =
        Lacuna.hilbert(
            model,
            Stream.concat(Stream.of("--output", file), Stream.of(options)).toArray(String[]::new));
    assertEquals(holes, Lacuna.holes(result));
    assertEquals(0, Lacuna.run("verify", file).status());
    return result;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table 4x4x4 | 12:3456",
        "cuts complete 7 | 4:1 4:42 4:140 4:420 6:2688 6:8064 6:10080 6:13440 6:40320"
      })
  void twoAlgorithmsAgree(String model, String holes) {
    JsonObject effort = certified(model, holes, "--cross-check").getAsJsonObject("statistics");
    assertEquals("symmetric", effort.get("confirmedBy").getAsString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table 3x7x4 | 12:30240",
        "table 4x5x4 | 12:17280",
        "table 3x6x5 | 12:21600",
        "table 3x8x4 | 12:120960",
        "table 4x5x5 | 12:86400 14:172800 14:172800 14:172800 14:345600 14:691200 16:345600"
      })
  void twoOrdersAgree(String model, String holes) {
    JsonObject result = certified(model, holes);
    Cone cone =
        Subject.of(Lacuna.LANGUAGE.models(new SourceText("model", model)).get(0)).cone(true);
    try (Run run = new Run(Runtime.getRuntime().availableProcessors(), Progress.NONE)) {
      Frame frame = new Frame(cone, run);
      HilbertBasis other =
          new BasisSearch(
                  frame,
                  new PointOrbits(frame, run),
                  Tuning.DEFAULT.without(Tuning.Lever.CHOSEN_ORDER),
                  run)
              .hilbertBasis(Algorithm.COMBINED);
      assertNotEquals(
          result.getAsJsonObject("statistics").get("simplices").getAsLong(),
          other.effort().simplices(),
          "the second run must take another way");
      assertEquals(
          Lacuna.objects(result, "orbits").stream()
              .map(orbit -> Lacuna.vector(orbit.get("representative")))
              .toList(),
          other.orbits().stream().map(HilbertBasis.Orbit::representative).toList());
    }
  }
}
