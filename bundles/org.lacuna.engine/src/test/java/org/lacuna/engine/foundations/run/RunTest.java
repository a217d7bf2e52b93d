package org.lacuna.engine.foundations.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void aFailureThatIsCaughtStopsNothingElse(int threads) {
    try (Run run = new Run(threads, Progress.NONE)) {
      List<Integer> results =
          run.map(
              200,
              outer -> {
                if (outer % 3 == 0) {
                  assertThrows(
                      ArithmeticException.class,
                      () -> run.forEach(50, inner -> Math.floorDiv(1, inner - 20)));
                }
                return run.map(10, inner -> outer).get(9);
              });
      assertEquals(IntStream.range(0, 200).boxed().toList(), results);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void aFailureStopsItsOwnLoopAndArrivesAsItself(int threads) {
    try (Run run = new Run(threads, Progress.NONE)) {
      assertThrows(
          LimitException.class,
          () ->
              run.forEach(
                  threads,
                  i -> {
                    if (i == 0) {
                      throw new LimitException("too much");
                    }
                    while (true) {
                      run.forEach(2, inner -> run.poll());
                    }
                  }));
      assertEquals(List.of(0, 1), run.map(2, i -> i));
    }
  }
}
