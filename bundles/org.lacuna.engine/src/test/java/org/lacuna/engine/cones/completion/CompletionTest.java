package org.lacuna.engine.cones.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.BruteForce;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Memory;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;

class CompletionTest {
  @Test
  void agreesWithBruteForce() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Cone cone = RandomCones.small(random);
      BruteForce twin = new BruteForce(cone.generators());
      assertEquals(
          Optional.of(twin.hilbertBasis(false)),
          Completion.hilbertBasis(
              List.copyOf(twin.facets()),
              cone.ambient(),
              Optional.empty(),
              StateKeeper.none(),
              Run.quiet()),
          cone.toString());
    }
  }

  @Test
  void aCompletionResumesFromEveryPause() {
    Random random = new Random(9);
    int inside = 0;
    for (int i = 0; i < 30; i++) {
      Cone cone = RandomCones.small(random);
      List<IntVector> forms = List.copyOf(new BruteForce(cone.generators()).facets());
      List<Supplier<CompletionState>> pauses = new ArrayList<>();
      try (Run run = new Run(1 + i % 2, Memory.wholeHeap(), Progress.NONE, Distributor.LOCAL, 0)) {
        Optional<Set<IntVector>> expected =
            Completion.hilbertBasis(
                forms, cone.ambient(), Optional.empty(), StateKeeper.none(), Run.quiet());
        assertEquals(
            expected,
            Completion.hilbertBasis(
                forms,
                cone.ambient(),
                Optional.empty(),
                new StateKeeper<>() {
                  @Override
                  public void offer(Supplier<CompletionState> state) {
                    pauses.add(state);
                  }
                },
                run));
        for (int p = 0; p < pauses.size(); p += 1 + pauses.size() / 12) {
          CompletionState state = pauses.get(p).get();
          inside += state.sums().isEmpty() ? 0 : 1;
          assertEquals(
              expected,
              Completion.hilbertBasis(
                  forms,
                  cone.ambient(),
                  Optional.empty(),
                  new StateKeeper<>() {
                    @Override
                    public Optional<CompletionState> load() {
                      return Optional.of(state);
                    }
                  },
                  Run.quiet()));
        }
      }
    }
    assertTrue(inside > 10);
  }
}
