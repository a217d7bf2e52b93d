package org.lacuna.engine.foundations.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RaceTest {
  private static Optional<String> endless(Run run) {
    while (true) {
      run.forEach(4, i -> run.poll());
    }
  }

  private static Optional<String> limited(Run run) {
    throw new LimitException("too large");
  }

  @Test
  void aSlowFavouriteIsOvertaken() {
    try (Run run = new Run(2, Progress.NONE)) {
      assertEquals(
          Optional.of("second"),
          Race.<String>first(List.of(RaceTest::endless, own -> Optional.of("second")), run));
    }
  }

  @Test
  void aMethodThatGivesUpLeavesTheRaceToTheOthers() {
    assertEquals(
        Optional.of("third"),
        Race.<String>first(
            List.of(RaceTest::limited, own -> Optional.empty(), own -> Optional.of("third")),
            Run.quiet()));
    assertThrows(
        LimitException.class,
        () -> Race.<String>first(List.of(RaceTest::limited, RaceTest::limited), Run.quiet()));
  }

  @Test
  void aFaultOrACancellationEndsAll() {
    assertThrows(
        CheckFailedException.class,
        () ->
            Race.<String>first(
                List.of(
                    own -> {
                      throw new CheckFailedException("wrong");
                    },
                    own -> Optional.of("second")),
                Run.quiet()));
    AtomicInteger polls = new AtomicInteger();
    try (Run run = new Run(2, Progress.until(() -> polls.incrementAndGet() > 1000))) {
      assertThrows(
          CancelledException.class,
          () -> Race.<String>first(List.of(RaceTest::endless, RaceTest::endless), run));
    }
  }
}
