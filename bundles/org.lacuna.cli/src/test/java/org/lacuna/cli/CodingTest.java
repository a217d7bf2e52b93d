package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Formulas beside R's glm: a coefficient with one of R's names has R's value. */
class CodingTest {
  private static final List<String> FORMULAS =
      List.of(
          "A/B",
          "0 + A",
          "-1 + A + B",
          "A + B - 1",
          "A:B",
          "0 + A:B",
          "A + B + A:score(B)",
          "A + A:score(B)",
          "score(B) + B + A",
          "(A + B + C)**2",
          "D*(. - D)",
          "A + B %in% A + C",
          "A*B - 1 + 1",
          "C + A:C + B:C + A:B:C",
          "0 + score(B) + A");

  private static final List<String> LOGITS =
      List.of("0 + A", "0 + score(B)", "A/B", "A + A:score(B)");

  @TempDir Path folder;

  /** The parts of a name in one order, without the response. */
  private static String key(String name) {
    return Arrays.stream(name.replace("score(B)", "s").replace("(Intercept)", "").split(":", -1))
        .filter(part -> !part.equals("Dd2"))
        .sorted()
        .collect(Collectors.joining(":"));
  }

  @Test
  void coefficientsAreCodedAsInR() throws Exception {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("A,B,C,D,Freq\n");
    for (int i = 0; i < 36; i++) {
      rows.append(
          "a%d,b%d,c%d,d%d,%d%n"
              .formatted(
                  1 + i % 3, 1 + i / 3 % 3, 1 + i / 9 % 2, 1 + i / 18, 5 + random.nextInt(30)));
    }
    String file = Files.writeString(folder.resolve("t.csv"), rows).toString();
    StringBuilder script =
        new StringBuilder(
            "d <- read.csv('t.csv', stringsAsFactors = TRUE)\nshow <- function(m) cat(paste(names(coef(m)), coef(m), sep = '='), '\\n')\n");
    FORMULAS.forEach(
        formula ->
            script.append(
                "show(glm(Freq ~ "
                    + formula.replace("score(B)", "as.numeric(B)")
                    + ", poisson, d))\n"));
    LOGITS.forEach(
        formula ->
            script.append(
                "show(glm(D ~ "
                    + formula.replace("score(B)", "as.numeric(B)")
                    + ", binomial, d, weights = Freq))\n"));
    Files.writeString(folder.resolve("t.R"), script);
    List<String> lines =
        Lacuna.peer(folder, "Rscript", "t.R").replace("as.numeric", "score").lines().toList();
    for (int f = 0; f < lines.size(); f++) {
      boolean isLogit = f >= FORMULAS.size();
      JsonObject fit =
          isLogit
              ? Lacuna.json(
                  "fit", file, "--keep", LOGITS.get(f - FORMULAS.size()), "--response", "D")
              : Lacuna.json("fit", file, "--keep", FORMULAS.get(f));
      Map<String, JsonElement> own = new TreeMap<>();
      for (JsonObject coefficient : Lacuna.objects(fit, "coefficients")) {
        String name = coefficient.get("term").getAsString();
        if (!isLogit || name.contains("Dd2")) {
          own.put(key(isLogit ? name : name.replace("Dd2", "d")), coefficient.get("estimate"));
        }
      }
      for (String pair : lines.get(f).strip().split(" ", -1)) {
        String[] sides = pair.split("=", -1);
        JsonElement value = own.remove(key(isLogit ? sides[0] : sides[0].replace("Dd2", "d")));
        assertNotNull(value, lines.get(f) + " has " + pair + ", and the rest here is " + own);
        assertEquals(
            sides[1].equals("NA") ? Double.NaN : Double.parseDouble(sides[1]),
            value.isJsonNull() ? Double.NaN : value.getAsDouble(),
            1e-5,
            lines.get(f) + " at " + pair);
      }
      assertEquals(Map.of(), own, lines.get(f));
    }
    assertEquals(FORMULAS.size() + LOGITS.size(), lines.size());
  }
}
