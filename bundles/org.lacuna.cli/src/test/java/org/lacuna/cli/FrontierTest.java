package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.cones.hull.InsertionOrder;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.files.SourceText;

/**
 * The bases beyond the paper. Each is found twice, in different ways, and certified, and has the
 * holes of the smaller tables. What is tagged "hours" is left to releng/reproduce.
 */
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

  @Tag("hours")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table 3x7x4 | 12:30240",
        "table 4x5x4 | 12:17280",
        "table 3x6x5 | 12:21600",
        "table 3x8x4 | 12:120960",
        "table 4x5x5 | 12:86400 14:172800 14:172800 14:172800 14:345600 14:691200 16:345600",
        "table 4x6x4 | 12:34560 12:51840 14:207360",
        "table 3x7x5 | 12:151200 14:907200",
        "table 3x6x6 | 12:129600"
      })
  void twoOrdersAgree(String model, String holes) {
    JsonObject result = certified(model, holes);
    Cone cone = compiled(model).cone(true);
    try (Run run = new Run(Runtime.getRuntime().availableProcessors(), Progress.NONE)) {
      LatticeCoordinates frame = new LatticeCoordinates(cone, run);
      PointOrbits orbits = new PointOrbits(frame, run);
      Tuning asGiven = Tuning.DEFAULT.without(Tuning.Shortcut.CHOSEN_ORDER);
      HilbertBasis other =
          new BasisSearch(frame, orbits, asGiven, run).hilbertBasis(Algorithm.COMBINED);
      assertNotEquals(
          InsertionOrder.of(frame.cone(), Tuning.DEFAULT, run),
          InsertionOrder.of(frame.cone(), asGiven, run),
          "the second run must take another way");
      assertEquals(
          Lacuna.objects(result, "orbits").stream()
              .map(orbit -> Lacuna.vector(orbit.get("representative")))
              .toList(),
          other.orbits().stream().map(HilbertBasis.Orbit::representative).toList());
      List<IntVector> inherited = holesOfFaces(model);
      assertNotEquals(List.of(), inherited);
      for (IntVector hole : inherited) {
        IntVector least = frame.toUser(orbits.orbitOf(frame.fromUser(hole)).least());
        assertTrue(
            other.orbits().stream().anyMatch(orbit -> orbit.representative().equals(least)),
            "a smaller table's hole is missing: " + hole);
      }
    }
  }

  @Tag("hours")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table 9x4x3 | 12:362880",
        "table 8x5x3 | 12:604800 14:7257600 16:14515200",
        "table 7x4x4 | 12:120960 12:241920 14:725760 14:1451520 14:1451520 16:725760"
      })
  void aHullOnDiskGivesCertifiedHoles(String model, String holes) {
    certified(model, holes, "--checkpoint", folder.resolve("state").toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "table 4x4x4",
        "table 7x4x3",
        "table 5x4x4",
        "cuts complete 7",
        "table 6x5x3",
        "table 8x4x3",
        "table 5x5x4",
        "table 6x4x4",
        "table 7x5x3",
        "table 6x6x3",
        "table 10x10x10"
      })
  void theNormalityTestFindsAHoleThatIsCertified(String model) {
    String file = folder.resolve("hole.lacr").toString();
    assertFalse(Lacuna.json("normal", "-e", model, "--output", file).get("normal").getAsBoolean());
    assertEquals(0, Lacuna.run("verify", file).status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table 50x50 | 2500",
        "table 30x2x2 | 120",
        "table 10x3x3 | 90",
        "table 10x10x10 { margins [1 2] [2 3] } | 1000",
        "cuts { edges 1-2, 1-3, 1-4, 2-5, 2-6, 3-7, 7-8, 8-9, 8-10 } | 512",
        "cuts { edges 1-2, 2-3, 3-4, 4-5, 5-6, 6-7, 7-8, 8-9, 9-10, 1-10 } | 512"
      })
  void largeMembersOfNormalFamiliesHaveOnlyTheirGenerators(String model, int size) {
    JsonObject result = Lacuna.hilbert(model);
    assertEquals("", Lacuna.holes(result));
    assertEquals(size, result.get("hilbertBasisSize").getAsInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table 5x5x3 | 75", "semigraphoid 5 | 1300", "table 4x4x4 | 3520",
            "cuts complete 7 | 75259",
        "table 3x7x4 | 30324", "table 4x5x4 | 17360", "table 3x6x5 | 21690", "table 3x8x4 | 121056"
      })
  void theCheckerAcceptsTheProof(String model, int size) {
    assertEquals(size, Lacuna.json("check", "-e", model).get("hilbertBasisSize").getAsInt());
  }

  private static CompiledModel compiled(String model) {
    return CompiledModel.of(Lacuna.LANGUAGE.models(new SourceText("model", model)).get(0));
  }

  /** One hole of each orbit of each table with one level fewer, as margins of the given table. */
  private static List<IntVector> holesOfFaces(String model) {
    List<String> rows = compiled(model).rowLabels();
    IntVector shape = IntVector.valueOf(model.replace("table ", "").replace('x', ' '));
    List<IntVector> holes = new ArrayList<>();
    for (IntVector level : IntVector.units(shape.size())) {
      String face = "table " + shape.minus(level).join("x");
      List<String> own = compiled(face).rowLabels();
      int[] places =
          rows.stream()
              .mapToInt(row -> own.contains(row) ? own.indexOf(row) : own.size())
              .toArray();
      Lacuna.objects(Lacuna.hilbert(face), "orbits").stream()
          .filter(orbit -> orbit.get("hole").getAsBoolean())
          .map(orbit -> Lacuna.vector(orbit.get("representative")))
          .forEach(hole -> holes.add(hole.concat(IntVector.zero(1)).select(places)));
    }
    return holes;
  }
}
