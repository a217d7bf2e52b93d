package org.lacuna.engine.tables.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.cones.slices.Polytope;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Memory;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;

/** Barvinok's count, against a walk through a box. */
class BarvinokTest {
  private static Polytope polytope(List<IntVector> forms, int dimension) {
    return new Polytope(IntVector.units(dimension + 1), forms);
  }

  private static long walked(List<IntVector> forms, IntVector start, int side) {
    if (start.size() == forms.get(0).size()) {
      return start.valuesOf(forms).isNonnegative() ? 1 : 0;
    }
    return IntStream.rangeClosed(-side, side)
        .mapToLong(x -> walked(forms, start.concat(IntVector.of(x)), side))
        .sum();
  }

  /** Some are empty, flat, degenerate or skew. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void smallPolytopesHaveTheirPoints(int threads) {
    Random random = new Random(threads);
    int empty = 0;
    try (Run run = new Run(threads, Progress.NONE)) {
      for (int round = 0; round < 400; round++) {
        int dimension = 1 + random.nextInt(4);
        int side = 1 + random.nextInt(4);
        int most = 2 + random.nextInt(8);
        List<IntVector> forms = new ArrayList<>();
        for (int i = 1; i <= dimension; i++) {
          for (IntVector step :
              List.of(
                  IntVector.unit(dimension + 1, i), IntVector.unit(dimension + 1, i).negate())) {
            forms.add(step.plus(IntVector.unit(dimension + 1, 0).times(BigInteger.valueOf(side))));
          }
        }
        for (int cut = random.nextInt(5); cut > 0; cut--) {
          forms.add(IntVector.of(random.ints(dimension + 1, -most, most + 1).toArray()));
          if (random.nextInt(6) == 0) {
            forms.add(forms.get(forms.size() - 1).negate());
          }
        }
        Collections.shuffle(forms, random);
        long expected = walked(forms, IntVector.of(1), side);
        empty += expected == 0 ? 1 : 0;
        assertEquals(
            Optional.of(BigInteger.valueOf(expected)),
            Barvinok.count(polytope(forms, dimension), Long.MAX_VALUE, run),
            forms.toString());
      }
    }
    assertTrue(empty > 10 && empty < 200);
  }

  @Test
  void aSimplexOfAnySizeHasItsBinomial() {
    BigInteger n = BigInteger.TEN.pow(40);
    List<IntVector> forms = new ArrayList<>(IntVector.units(4).subList(1, 4));
    forms.add(IntVector.of(List.of(n)).concat(IntVector.of(-1, -1, -1)));
    BigInteger expected =
        IntStream.rangeClosed(1, 3)
            .mapToObj(k -> n.add(BigInteger.valueOf(k)))
            .reduce(BigInteger.ONE, BigInteger::multiply)
            .divide(BigInteger.valueOf(6));
    assertEquals(
        Optional.of(expected), Barvinok.count(polytope(forms, 3), Long.MAX_VALUE, Run.quiet()));
    assertEquals(Optional.empty(), Barvinok.count(polytope(forms, 3), 10, Run.quiet()));
  }

  /**
   * The dimension makes dynamic programming the favourite, and the memory is tight from the start.
   */
  @Test
  void anExactCountGoesOnWhenThePartialSumsFillTheMemory() {
    int dimension = 12;
    List<IntVector> forms =
        new ArrayList<>(IntVector.units(dimension + 1).subList(1, dimension + 1));
    forms.add(
        IntVector.of(IntStream.rangeClosed(0, dimension).map(i -> i == 0 ? 1000 : -1).toArray()));
    Polytope simplex = polytope(forms, dimension);
    try (Run run = new Run(2, new Memory(1000, () -> true), Progress.NONE, Distributor.LOCAL, 0)) {
      assertEquals(
          Barvinok.count(simplex, Long.MAX_VALUE, run).map(Count::byCones).orElseThrow(),
          new Counting(true, 0, 1, run).points(simplex));
    }
  }
}
