package org.lacuna.engine.evidence.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.Engine;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.Resources;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/** True bases have proofs, and the bases of a faulty engine have none. */
class ProofTest {
  @TempDir Path folder;

  @Test
  void theCheckerProvesWhatTheTwinFinds() {
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      Cone cone = RandomCones.small(random);
      Proofs.assertStates(Proofs.twin(cone), new Proofs(folder).check(Proofs.of(cone)));
    }
  }

  @Test
  void everyRuleIsUsedOnOneThreadAndSeveral() {
    Random random = new Random(2);
    Set<String> rules = new HashSet<>();
    for (int i = 0; i < 80; i++) {
      Cone cone = RandomCones.medium(random);
      HilbertBasis basis = RandomCones.basis(cone, Algorithm.FULL, Tuning.DEFAULT, 1);
      Tuning tuning =
          List.of(Proofs.EAGER, Proofs.EAGER.withImageCap(3), ProofWriter.TUNING).get(i % 3);
      List<String> lines = Proofs.of(cone, basis, tuning, Resources.local(1 + i % 4));
      Proofs.assertStates(RandomCones.elements(cone, basis), new Proofs(folder).check(lines));
      lines.forEach(line -> rules.add(line.split(" ")[0]));
    }
    assertTrue(rules.containsAll(List.of("unit", "covered", "image", "simplex", "box", "place")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 0, 1000000007 3000000022",
        "1 0, 100000000000000000000000000007 161803398874989484820458683436",
        "1 0 0, 0 1 0, 1031 2003 5011, 7 -3 4001",
        "1 0 0 0 1, 0 1 0 0 1, 101 203 5011 0 304",
        "2 0 0, 0 0 0, 2 0 0, 4 0 0, 2 6 0, 2 4 0",
        "6, 10, 15",
        "0 0"
      })
  void thinConesLargeNumbersAndRepeatedColumnsHaveProofs(String columns) {
    List<IntVector> generators = RandomCones.vectors(columns);
    int ambient = generators.get(0).size();
    for (Cone cone :
        List.of(
            Cone.inIntegerLattice(ambient, generators, List.of()),
            Cone.inOwnLattice(ambient, generators, List.of()))) {
      Proofs.assertStates(
          RandomCones.elements(cone, RandomCones.basis(cone)),
          new Proofs(folder).check(Proofs.of(cone)));
    }
  }

  /** Loses facets, loses the points of pyramids, or mixes up the reduction's verdicts. */
  private record Faulty(String kind) implements Distributor {
    @Override
    @SuppressWarnings("unchecked")
    public <R extends Serializable> List<R> map(Batch<R> batch, Run run) {
      List<R> results = new ArrayList<>(Distributor.LOCAL.map(batch, run));
      for (int i = 0; i < results.size() && batch.name().equals(kind); i++) {
        if (results.get(i) instanceof Object[] seeds) {
          results.set(i, (R) Arrays.copyOf(seeds, seeds.length / 2));
        } else if (results.get(i) instanceof byte[] verdicts) {
          byte[] before = verdicts.clone();
          IntStream.range(0, before.length)
              .forEach(v -> verdicts[v] = before[(v + 1) % before.length]);
        } else {
          results.set(i, results.get(0));
        }
      }
      return results;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"neighbours", "pyramids", "candidates"})
  void everyWrongBasisOfAFaultyEngineIsCaught(String kind) {
    Random random = new Random(3);
    Resources faulty = Resources.local(1).on(new Faulty(kind));
    int wrong = 0;
    int reachedTheChecker = 0;
    for (int i = 0; i < 120; i++) {
      Cone cone = RandomCones.medium(random);
      HilbertBasis basis;
      try (Engine engine = new Engine(cone, faulty, Progress.NONE)) {
        basis =
            new BasisSearch(engine.coordinates(), engine.orbits(), Proofs.EAGER, engine.run())
                .hilbertBasis(Algorithm.COMBINED);
      }
      if (basis.size().equals(RandomCones.basis(cone).size())) {
        continue;
      }
      wrong++;
      try {
        List<String> lines = Proofs.of(cone, basis, Proofs.EAGER, faulty);
        assertEquals(Optional.empty(), new Proofs(folder).accepted(lines));
        reachedTheChecker++;
      } catch (CheckFailedException e) {
        assertTrue(
            e.getMessage().matches(".*(no sum of listed elements|is reducible)"), e.getMessage());
      }
    }
    assertTrue(wrong >= 5, "the fault made " + wrong + " bases wrong");
    // The writer shares the hull, and so its fault. The other faults it finds itself.
    assertEquals(kind.equals("neighbours"), reachedTheChecker > 0);
  }
}
