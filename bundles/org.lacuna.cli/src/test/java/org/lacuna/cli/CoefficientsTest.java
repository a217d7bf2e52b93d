package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoefficientsTest {
  private static final List<String> FORMULAS =
      List.of("A + B + C", "A*B + C", "A*C + B*C", "(A + B + C)^2", "A*B*C", "A*B");

  @TempDir Path folder;

  /**
   * Some tables lack cells, and some have zeros that keep the MLE from existing. R then runs on,
   * and its large estimates with huge errors are those that have none.
   */
  @Test
  void agreeWithGlm() throws Exception {
    Random random = new Random(1);
    StringBuilder script = new StringBuilder();
    List<JsonObject> fits = new ArrayList<>();
    for (int i = 0; i < 36; i++) {
      StringBuilder csv = new StringBuilder("A,B,C,n\n");
      for (int cell = 0; cell < 18; cell++) {
        boolean isLacking = i % 18 >= 12 && (cell == 13 || cell == 16);
        csv.append(
            "a%d,b%d,c%d,%s\n"
                .formatted(
                    cell / 6,
                    cell / 3 % 2,
                    cell % 3,
                    isLacking
                        ? "NA"
                        : i % 18 >= 6 && random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(40)));
      }
      Path file = Files.writeString(folder.resolve(i + ".csv"), csv);
      fits.add(
          Lacuna.json(
              "fit",
              file.toString(),
              "--keep",
              FORMULAS.get(i % 6),
              "--absent",
              "impossible",
              "--threads",
              "" + (1 + i % 2)));
      script
          .append(
              "f <- suppressWarnings(glm(n ~ %s, poisson, read.csv('%d.csv'), control = list(epsilon = 1e-13, maxit = 200)))\n"
                  .formatted(FORMULAS.get(i % 6), i))
          .append(
              "cat(sprintf('%.12g', c(deviance(f), AIC(f), BIC(f))), sprintf('%s=%.12g=%.12g', names(coef(f)), coef(f), sqrt(diag(vcov(f)))), '\\n')\n");
    }
    Files.writeString(folder.resolve("s.R"), script);
    List<String> lines = Lacuna.peer(folder, "Rscript", "s.R").lines().toList();
    Set<String> seen = new TreeSet<>();
    for (int i = 0; i < fits.size(); i++) {
      compare(fits.get(i), List.of(lines.get(i).strip().split(" ")), seen);
    }
    assertEquals(Set.of("aliased", "finite", "infinite"), seen);
  }

  private static void compare(JsonObject fit, List<String> theirs, Set<String> seen) {
    assertEquals(Double.parseDouble(theirs.get(0)), fit.get("g2").getAsDouble(), 1e-6);
    if (fit.get("mleExists").getAsBoolean()) {
      assertEquals(Double.parseDouble(theirs.get(1)), fit.get("aic").getAsDouble(), 1e-6);
      assertEquals(Double.parseDouble(theirs.get(2)), fit.get("bic").getAsDouble(), 1e-6);
    }
    Map<Set<String>, String[]> byTerm = new HashMap<>();
    theirs.stream()
        .skip(3)
        .map(word -> word.split("="))
        .forEach(parts -> byTerm.put(Set.of(parts[0].split(":")), parts));
    assertEquals(byTerm.size(), fit.getAsJsonArray("coefficients").size());
    for (JsonObject ours : Lacuna.objects(fit, "coefficients")) {
      String[] other = byTerm.get(Set.of(ours.get("term").getAsString().split(":")));
      String kind =
          other[1].equals("NA")
              ? "aliased"
              : Double.parseDouble(other[2]) > 1000 ? "infinite" : "finite";
      assertEquals(
          kind,
          ours.get("aliased").getAsBoolean()
              ? "aliased"
              : ours.get("estimate").isJsonNull() ? "infinite" : "finite",
          ours + " " + theirs);
      seen.add(kind);
      if (kind.equals("finite")) {
        assertEquals(Double.parseDouble(other[1]), ours.get("estimate").getAsDouble(), 1e-5);
        assertEquals(Double.parseDouble(other[2]), ours.get("standardError").getAsDouble(), 1e-4);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[A C] [B C] | A and B are independent given C",
        "[A B] [C] | A × B and C are independent",
        "[A B] [B C] [A C] | homogeneous association: the odds ratios of each pair",
        "[A] [B] | A and B are independent; the levels of C are equally likely",
        "[A B C] [A] | the joint distribution of A, B and C is free"
      })
  void theModelIsSaidInWords(String margins, String words) {
    String out =
        Lacuna.run(
                "fit",
                "-e",
                "table { axis A: 2 axis B: 2 axis C: 2 margins "
                    + margins
                    + " counts 0, 0, 0, 0, 0, 0, 0, 0 }")
            .out();
    assertTrue(out.contains("Model: " + words), out);
  }
}
