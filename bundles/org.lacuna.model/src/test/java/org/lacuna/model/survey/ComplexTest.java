package org.lacuna.model.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.cones.cone.CoordinateMaps;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;

/** Complexes and renamings, each against a search through all numberings. */
class ComplexTest {
  private static Complex renamed(Complex complex, List<Integer> order) {
    return Complex.ofMargins(
        order.stream().map(complex.levels()::get).toList(),
        complex.faces().stream().map(face -> face.stream().map(order::indexOf).toList()).toList());
  }

  private static List<List<Integer>> orders(int count) {
    List<List<Integer>> orders = new ArrayList<>(List.of(List.of()));
    for (int next = 0; next < count; next++) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> order : orders) {
        for (int at = 0; at <= next; at++) {
          List<Integer> one = new ArrayList<>(order);
          one.add(at, next);
          longer.add(one);
        }
      }
      orders = longer;
    }
    return orders;
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 2, 1", "3, 5, 3", "4, 20, 1", "5, 180, 3"})
  void theNumbersOfComplexesAreTheKnownOnes(int vertices, int count, int threads) {
    try (Run run = new Run(threads, Progress.NONE)) {
      assertEquals(count, Complex.binary(vertices, run).size());
    }
  }

  @Test
  void twoComplexesHaveOneCanonicalFormIfARenamingJoinsThem() {
    Random random = new Random(38);
    Map<Complex, Set<Complex>> classes = new HashMap<>();
    for (int round = 0; round < 1500; round++) {
      int count = 1 + random.nextInt(5);
      Complex complex =
          Complex.of(
              random.ints(count, 1, 4).boxed().toList(),
              random.ints(1 + random.nextInt(5), 0, 1 << count).boxed().toList());
      Set<Complex> orbit =
          orders(count).stream().map(order -> renamed(complex, order)).collect(Collectors.toSet());
      assertEquals(
          Set.of(complex.canonical()),
          orbit.stream().map(Complex::canonical).collect(Collectors.toSet()));
      assertTrue(orbit.contains(complex.canonical()));
      assertEquals(classes.computeIfAbsent(complex.canonical(), key -> orbit), orbit);
      complex
          .minors()
          .orElseThrow()
          .forEach(minor -> assertTrue(minor.size() < complex.size(), complex + " has " + minor));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void matricesAreAlikeIfSomeOrderOfCoordinatesMakesThemEqual(int threads) {
    Random random = new Random(threads);
    int alike = 0;
    try (Run run = new Run(threads, Progress.NONE)) {
      for (int round = 0; round < 1500; round++) {
        int length = 1 + random.nextInt(3);
        int count = random.nextInt(4);
        int least = -random.nextInt(2);
        Supplier<List<IntVector>> matrix =
            () ->
                Stream.generate(() -> IntVector.of(random.ints(length, least, 2).toArray()))
                    .limit(count)
                    .sorted()
                    .toList();
        List<IntVector> one = matrix.get();
        List<IntVector> other = matrix.get();
        boolean expected =
            orders(length).stream()
                .anyMatch(
                    order ->
                        one.stream()
                            .map(vector -> vector.select(order.stream().mapToInt(i -> i).toArray()))
                            .sorted()
                            .toList()
                            .equals(other));
        assertEquals(expected, CoordinateMaps.areAlike(one, other, run), one + " and " + other);
        alike += expected && !one.equals(other) ? 1 : 0;
      }
    }
    assertTrue(alike > 20);
  }
}
