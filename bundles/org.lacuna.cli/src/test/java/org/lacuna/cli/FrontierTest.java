package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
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
import org.lacuna.model.terms.ModelText;

/** The bases beyond the paper. Each is found twice, in two orders of insertion, and certified. */
@Tag("long")
class FrontierTest {
  @TempDir Path folder;

  static Stream<String> models() {
    return Lacuna.LANGUAGE
        .models(SourceText.read(Lacuna.ROOT.resolve("examples/large/frontier.lac")))
        .stream()
        .map(ModelText::of);
  }

  @ParameterizedTest
  @MethodSource("models")
  void twoOrdersAgreeAndEveryRepresentativeIsIrreducible(String model) {
    Path file = folder.resolve("result.lacr");
    JsonObject result = Lacuna.hilbert(model, "--output", file.toString());
    System.out.println(
        model
            + ": "
            + result.get("hilbertBasisSize")
            + " elements, holes "
            + Lacuna.holes(result)
            + ", "
            + result.get("statistics"));
    assertEquals(0, Lacuna.run("verify", file.toString()).status());
    assertFalse(Lacuna.json("normal", "-e", model).get("normal").getAsBoolean());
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
      assertEquals(
          Lacuna.objects(result, "orbits").stream()
              .map(orbit -> Lacuna.vector(orbit.get("representative")))
              .toList(),
          other.orbits().stream().map(HilbertBasis.Orbit::representative).toList());
    }
  }
}
