package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.terms.Independence;
import org.lacuna.model.terms.SemigraphoidTerms;

class ImpliesTest {
  private static String verdicts(JsonObject result) {
    return result.get("semigraphoid") + " " + result.get("structural");
  }

  @Test
  void theThreeKindsOfAnswer() {
    assertEquals(
        "false true",
        verdicts(
            Lacuna.json(
                "implies",
                "--given",
                "a,b|c",
                "--given",
                "a ⊥ c | d",
                "--given",
                "a _||_ d | b",
                "--then",
                "a,c|b")));
    assertEquals(
        "false false", verdicts(Lacuna.json("implies", "--given", "a,b", "--then", "a,b|c")));
    JsonObject derived =
        Lacuna.json("implies", "--given", "a, b", "--given", "a, c | b", "--then", "a, c");
    assertEquals("true true", verdicts(derived));
    assertEquals(
        "4. a ⊥ c   by decomposition from 3",
        derived.getAsJsonArray("derivation").get(3).getAsString());
    assertEquals(
        "true true",
        verdicts(
            Lacuna.json("implies", "--given", "a b c, d e f | g h", "--then", "a, d e | b g h")));
    assertEquals(3, Lacuna.run("implies", "--then", "a b c d e, f g h i").status());
    assertEquals(2, Lacuna.run("implies", "--then", "a, a | b").status());
  }

  @Test
  void imsetsAreClassified() {
    Function<String, String> kind =
        imset -> {
          JsonObject result = Lacuna.json("implies", "--imset", imset);
          return result.get("combinatorial") + " " + result.get("structural");
        };
    assertEquals("true true", kind.apply("{a b c} - {a} - {b c} + {}"));
    assertEquals("false false", kind.apply("{a} + {b} - {a b} - ∅"));
    IntVector hole =
        IntVector.valueOf(
            "0 0 1 1 1 1 0 0 0 0 -1 -1 -1 -1 -1 -1 -1 -1 1 1 -1 -1 1 1 1 1 0 0 0 0 -2 2");
    assertEquals("false true", kind.apply(hole.toString()));
    assertEquals("true true", kind.apply(hole.plus(hole).toString()));
  }

  @Test
  void agreesWithTheClosureUnderTheAxiomsOnSets() {
    Random random = new Random(1);
    List<Independence> all = new ArrayList<>();
    for (int code = 0; code < 1 << 12; code++) {
      Independence s = new Independence(code & 15, code >> 4 & 15, code >> 8);
      if (s.left() * s.right() != 0
          && s.left() + s.right() + s.given() == (s.left() | s.right() | s.given())) {
        all.add(s);
      }
    }
    SemigraphoidTerms terms =
        new SemigraphoidTerms(
            List.of("a", "b", "c", "d"), List.of(), Optional.empty(), Optional.empty());
    List<IntVector> elementary = CompiledModel.cone(terms.matrix(Run.quiet()), false).generators();
    for (int i = 0; i < 200; i++) {
      List<Independence> given = random.ints(3, 0, all.size()).mapToObj(all::get).toList();
      Independence then = all.get(random.nextInt(all.size()));
      JsonObject result =
          Lacuna.json(
              "implies",
              "-e",
              "semigraphoid { variables a, b, c, d given "
                  + given.stream()
                      .map(s -> "(" + terms.label(s) + ")")
                      .collect(Collectors.joining(", "))
                  + " then ("
                  + terms.label(then)
                  + ") }");
      assertEquals(closure(given, all).contains(then), result.get("semigraphoid").getAsBoolean());
      IntVector premises =
          given.stream().map(s -> s.imset(terms.subsets())).reduce(IntVector::plus).orElseThrow();
      IntVector conclusion = then.imset(terms.subsets());
      if (result.get("structural").getAsBoolean()) {
        assertTrue(
            Membership.of(elementary, 16, Run.quiet())
                .contains(premises.times(BigInteger.valueOf(100)).minus(conclusion)));
      } else {
        IntVector function = Lacuna.vector(result.get("supermodular"));
        assertEquals(
            List.of(true, 0, 1),
            List.of(
                function.valuesOf(elementary).isNonnegative(),
                function.dot(premises).signum(),
                function.dot(conclusion).signum()));
      }
    }
  }

  private static Set<Independence> closure(List<Independence> given, List<Independence> all) {
    Set<Independence> closed = new HashSet<>(given);
    for (int size = 0; size < closed.size(); ) {
      size = closed.size();
      for (Independence s : all) {
        if (closed.contains(s)) {
          closed.add(new Independence(s.right(), s.left(), s.given()));
        }
        for (int part = (s.right() - 1) & s.right(); part != 0; part = (part - 1) & s.right()) {
          List<Independence> halves =
              List.of(
                  new Independence(s.left(), part, s.given()),
                  new Independence(s.left(), s.right() ^ part, s.given() | part));
          if (closed.contains(s)) {
            closed.addAll(halves);
          } else if (closed.containsAll(halves)) {
            closed.add(s);
          }
        }
      }
    }
    return closed;
  }
}
