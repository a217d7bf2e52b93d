package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fits, comparisons and effects beside those that R computes for the same tables. */
class BesideRTest {
  @TempDir Path folder;

  private String file(String name, CharSequence text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  /** The numbers that R prints, with the data in d. */
  private double[] inR(String data, String script) throws Exception {
    String prelude =
        "options(warn=-1); d <- read.csv('"
            + data
            + "'); a <- d$A; b <- d$B; d$A <- factor(a, unique(a)); d$B <- factor(b, unique(b));"
            + "show <- function(...) cat(sprintf('%.15g', c(...)), '\\n'); fit <- function(f) glm(f, poisson, d, control=glm.control(1e-10, 100));";
    return Arrays.stream(
            Lacuna.peer(folder, "Rscript", "-e", prelude + script).strip().split("\\s+"))
        .mapToDouble(word -> Double.parseDouble(word.replace("Inf", "Infinity")))
        .toArray();
  }

  private static double number(JsonObject object, String name) {
    return object.get(name).getAsDouble();
  }

  private String seeded() throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("A,B,Y,w,n\n");
    List<String> levels = List.of("-1", "0.5", "2", "7");
    for (int c = 0; c < 32; c++) {
      rows.append(
          levels.get(c / 8)
              + ","
              + levels.get(c / 2 % 4)
              + ","
              + "no yes".split(" ")[c % 2]
              + ","
              + (1 + random.nextInt(30)) / 4.0
              + ","
              + (1 + random.nextInt(25))
              + "\n");
    }
    return file("d.csv", rows);
  }

  @Test
  void everyKindOfTermFitsAsInGlm() throws Exception {
    String data = seeded();
    List<List<String>> cases =
        List.of(
            List.of("A + B + Y + score(A):score(B)", "A + B + Y + I(a*b)", ""),
            List.of("factor(A)*Y + B + score(B) %in% A", "A*Y + B + A:b", ""),
            List.of("A + B + Y + sym(A, B)", "A + B + Y + paste(pmin(a, b), pmax(a, b))", ""),
            List.of("(A + B + diag(B, A))*Y", "(A + B + ifelse(a == b, paste(a), 'off'))*Y", ""),
            List.of("Y:score(A) + B", "Y:a + B", ""),
            List.of(".^2 - A:Y", "A*B + B*Y", ""),
            List.of("A + score(B)", "A*B + Y*A + Y:b", "--response=Y"));
    double[] expected =
        inR(
            data,
            cases.stream()
                .map(
                    one ->
                        "m <- fit(n ~ offset(log(w)) + "
                            + one.get(1)
                            + "); show(deviance(m), df.residual(m), AIC(m), BIC(m), sum(residuals(m, 'pearson')^2));")
                .collect(Collectors.joining()));
    for (int i = 0; i < cases.size(); i++) {
      JsonObject fit =
          Lacuna.json(
              "fit",
              data,
              "--weights",
              "w",
              "--keep",
              cases.get(i).get(0),
              cases.get(i).get(2).isEmpty() ? "--threads=1" : cases.get(i).get(2));
      assertArrayEquals(
          Arrays.copyOfRange(expected, 5 * i, 5 * i + 5),
          Stream.of("g2", "df", "aic", "bic", "x2")
              .mapToDouble(name -> number(fit, name))
              .toArray(),
          1e-6,
          cases.get(i).get(0));
    }
    List<JsonObject> logit =
        Lacuna.objects(
            Lacuna.json("fit", data, "--weights", "w", "--response", "Y", "--keep", "score(B)"),
            "coefficients");
    assertArrayEquals(
        inR(
            data,
            "d$v <- b*(d$Y == 'yes'); show(coef(summary(fit(n ~ offset(log(w)) + A*B + Y + v)))['v', 1:2])"),
        Stream.of("estimate", "standardError")
            .mapToDouble(name -> number(logit.get(logit.size() - 1), name))
            .toArray(),
        1e-6);
    JsonObject compared =
        Lacuna.json(
            "compare",
            data,
            "--axes",
            "A B Y",
            "--approximate",
            "--keep",
            "A + B + Y",
            "--keep",
            "A*B + Y",
            "--keep",
            "A + B + Y + score(A):score(B)",
            "--keep",
            "A*Y + B");
    assertArrayEquals(
        inR(
            data,
            "t <- anova(fit(n ~ A + B + Y), fit(n ~ A*B + Y), fit(n ~ A + B + Y + I(a*b)), test='Chisq'); show(t(abs(as.matrix(t[2:3, 3:5]))))"),
        Lacuna.objects(compared, "comparisons").stream()
            .flatMapToDouble(
                pair ->
                    Stream.of("deltaDf", "deltaG2", "asymptotic")
                        .mapToDouble(name -> number(pair, name)))
            .toArray(),
        1e-6);
  }

  /** R finds its roots to about 10^-4 on a scale from 0 to 1, and that limits the agreement. */
  @Test
  void effectsAreThoseOfFisherAndMantelHaenszel() throws Exception {
    Random random = new Random(2);
    StringBuilder script = new StringBuilder();
    List<JsonObject> effects = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      int strata = i % 3 == 0 ? 1 : 2 + i * i / 8;
      StringBuilder rows = new StringBuilder("A,B,K,n\n");
      StringJoiner counts = new StringJoiner(",");
      for (int c = 0; c < 4 * strata; c++) {
        int count =
            c % 4 == 1 && i % 8 == 5
                ? 0
                : random.nextInt(2 + i) + (c % 4 == 0 || c % 4 == 3 ? 1 : 0);
        rows.append("a" + c % 2 + ",b" + c / 2 % 2 + ",k" + c / 4 + "," + count + "\n");
        counts.add(Integer.toString(count));
      }
      effects.add(
          Lacuna.json(
              "effect",
              file("d.csv", rows),
              "--keep",
              "A*K + B*K",
              "--term",
              "A:B",
              "--level",
              "0.9"));
      script.append("x <- array(c(" + counts + "), c(2, 2, " + strata + "));\n");
      script.append(
          "f <- function(s) "
              + (strata == 1 ? "fisher.test(x[,,1]" : "mantelhaen.test(x, exact=TRUE")
              + ", alternative=s, conf.level=0.9);\n");
      script.append(
          "t <- f('two.sided'); show(t$estimate, t$conf.int, t$p.value, f('less')$p.value, f('greater')$p.value);\n");
    }
    double[] expected = inR(file("d.csv", "A,B\n1,1\n"), "source('" + file("s.R", script) + "')");
    for (int i = 0; i < effects.size(); i++) {
      JsonObject effect = effects.get(i);
      List<JsonElement> ratios =
          List.of(
              effect.get("estimate"),
              effect.getAsJsonArray("interval").get(0),
              effect.getAsJsonArray("interval").get(1));
      for (int f = 0; f < 3; f++) {
        double ratio =
            ratios.get(f).isJsonNull() ? Double.POSITIVE_INFINITY : ratios.get(f).getAsDouble();
        assertEquals(1 / (1 + expected[6 * i + f]), 1 / (1 + ratio), 2e-4, effect.toString());
        assertEquals(
            expected[6 * i + 3 + f],
            number(effect.getAsJsonObject("p"), List.of("twoSided", "less", "greater").get(f)),
            1e-7 * expected[6 * i + 3 + f],
            effect.toString());
      }
    }
  }

  @Test
  void againstExposuresAnEffectIsTheRateRatioOfPoissonTest() throws Exception {
    String data = file("d.csv", "A,B,years,n\nyes,all,800,41\nno,all,3011,15\n");
    String[] ask = {"effect", data, "--count", "n", "--weights", "years", "--keep", "A"};
    assertTrue(
        Lacuna.run(ask).out().startsWith("The rate ratio for A is "), Lacuna.run(ask).toString());
    double[] expected = inR(data, "show(poisson.test(rev(d$n), rev(d$years))$conf.int)");
    JsonArray interval = Lacuna.json(ask).getAsJsonArray("interval");
    assertEquals(expected[0], interval.get(0).getAsDouble(), 1e-6);
    assertEquals(expected[1], interval.get(1).getAsDouble(), 1e-6);
  }
}
