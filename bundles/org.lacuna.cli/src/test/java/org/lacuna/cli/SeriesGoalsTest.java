package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.engine.foundations.arith.IntVector;

/** Series and volumes of Normaliz files, beside Normaliz. */
class SeriesGoalsTest {
  @TempDir Path folder;

  private static String after(String heading, String output) {
    Matcher found = Pattern.compile(heading + "\\s*([^\\n]*)").matcher(output);
    assertTrue(found.find(), heading + " in " + output);
    return found.group(1).strip();
  }

  /** Cones with a grading whose values may have a common divisor, and rational polytopes. */
  private static String file(Random random, int kind) {
    int length = 2 + random.nextInt(4);
    int count = 2 + random.nextInt(6);
    StringBuilder text =
        new StringBuilder(
            "amb_space "
                + (kind == 3 ? length - 1 : length)
                + (kind == 3 ? "\nvertices " : "\ncone ")
                + count
                + "\n");
    for (int g = 0; g < count; g++) {
      text.append(IntVector.of(random.longs(length - 1, -2, 4).toArray()))
          .append(' ')
          .append(1 + random.nextInt(3))
          .append('\n');
    }
    if (kind == 3) {
      return text + "EhrhartSeries\nVolume\n";
    }
    return text
        + "grading\n"
        + IntVector.unit(length, length - 1).times(BigInteger.valueOf(1 + random.nextInt(2)))
        + "\nHilbertSeries\nMultiplicity\nExtremeRays\n"
        + (kind == 2 ? "NoGradingDenom\n" : "");
  }

  @Test
  void seededFilesAgreeWithNormaliz() throws Exception {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      String text = file(random, i % 4);
      Path file = Files.writeString(folder.resolve("c.in"), text);
      Lacuna.peer(folder, "normaliz", "-x=1", "c");
      String theirs = Files.readString(folder.resolve("c.out"));
      Lacuna run = Lacuna.run("run", file.toString(), "--json", "--threads=" + (1 + i % 2));
      assertEquals(0, run.status(), text + run.err());
      List<JsonObject> ours =
          run.out().lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
      JsonObject series = ours.get(ours.size() - 2);
      assertEquals(
          IntVector.valueOf(after("(?:Hilbert|Ehrhart) series:", theirs)),
          Lacuna.vector(series.get("numerator")),
          text);
      List<BigInteger> factors = Lacuna.vector(series.get("denominator")).entries();
      assertEquals(
          after("denominator with \\d+ factors:", theirs).replace(" ", ""),
          factors.stream()
              .distinct()
              .map(k -> k + ":" + Collections.frequency(factors, k))
              .collect(Collectors.joining()),
          text);
      String volume =
          after(i % 4 == 3 ? "volume \\([a-z ]*normalized\\) =" : "multiplicity =", theirs);
      assertEquals(
          List.of(volume, volume),
          List.of(
              series.get("multiplicity").getAsString(),
              ours.get(ours.size() - 1).get("multiplicity").getAsString()),
          text);
      assertTrue(
          i % 4 == 3 || theirs.contains(ours.get(0).get("extremeRays") + " extreme rays"), text);
    }
  }

  @Test
  void tablesHaveTheirKnownVolumes() {
    assertEquals(
        "2654320",
        Lacuna.json("volume", "--cross-check", "-e", "table 4x4x3")
            .get("multiplicity")
            .getAsString());
    JsonObject series = Lacuna.json("series", "-e", "table 4x3x3", "--terms", "3");
    assertEquals("47019", series.get("multiplicity").getAsString());
    assertEquals("[1,36,666]", series.get("expansion").toString());
  }
}
