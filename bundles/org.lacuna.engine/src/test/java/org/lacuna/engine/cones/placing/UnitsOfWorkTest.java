package org.lacuna.engine.cones.placing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.engine.Engine;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.Resources;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.cones.normal.Hole;
import org.lacuna.engine.cones.normal.HoleSearch;
import org.lacuna.engine.cones.reduction.ReductionState;
import org.lacuna.engine.cones.reduction.Thinning;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.Cache;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Machine;
import org.lacuna.engine.foundations.run.Memory;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.foundations.run.Tuning;

class UnitsOfWorkTest {
  @SuppressWarnings("unchecked")
  private static <T> T shipped(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
      out.flush();
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static HilbertBasis basis(Cone cone, Checkpoints checkpoints, Distributor distributor) {
    return basis(cone, checkpoints, distributor, 1, 1, Algorithm.COMBINED);
  }

  private static HilbertBasis basis(
      Cone cone,
      Checkpoints checkpoints,
      Distributor distributor,
      int threads,
      double share,
      Algorithm algorithm) {
    try (Run run = new Run(threads, Memory.wholeHeap(), Progress.NONE, distributor, share)) {
      return RandomCones.basis(
          cone, algorithm, Tuning.DEFAULT.withSymmetryFrom(10), checkpoints, run);
    }
  }

  @TempDir Path folder;

  /** Two small machines. Each unit's first result is lost, and the other machine repeats it. */
  private static final class Unreliable implements Distributor {
    private final List<Cache> machines = List.of(new Cache(), new Cache());
    private final Set<String> kinds = new TreeSet<>();
    private final long memory;

    Unreliable(long memory) {
      this.memory = memory;
    }

    @Override
    public <R extends Serializable> List<R> map(Batch<R> batch, Run run) {
      kinds.add(batch.name());
      Batch<R> sent = shipped(batch);
      List<R> results = new ArrayList<>();
      for (int attempt = 0; attempt < 2 * batch.size(); attempt++) {
        try (Run task =
            new Run(
                1,
                Progress.NONE,
                new Machine(machines.get((attempt + attempt / 2) % 2), 1, Memory.wholeHeap()))) {
          R result = sent.compute(attempt / 2, task);
          if (attempt % 2 == 1) {
            results.add(shipped(result));
          }
        }
      }
      return results;
    }

    @Override
    public long memory(Run run) {
      return memory;
    }
  }

  @Test
  void partitionsGiveTheBasisAndTheHullOfOneMachine() {
    Random random = new Random(3);
    Set<String> kinds = new TreeSet<>();
    for (int i = 0; i < 24; i++) {
      Cone cone = RandomCones.medium(random);
      Algorithm algorithm = i % 4 == 3 ? Algorithm.PARTIAL : Algorithm.COMBINED;
      HilbertBasis expected = basis(cone, Checkpoints.NONE, Distributor.LOCAL, 1, 1, algorithm);
      Unreliable cluster = new Unreliable(i % 2 == 0 ? 4000 : 1 << 30);
      HilbertBasis found =
          i % 3 == 0
              ? basis(cone, Checkpoints.NONE, cluster, 1, 0.002, algorithm)
              : basis(cone, Checkpoints.NONE, Distributor.LOCAL, i % 3 * 2 - 1, 0.00001, algorithm);
      assertEquals(expected.orbits(), found.orbits());
      kinds.addAll(cluster.kinds);
    }
    assertEquals(Set.of("candidates", "neighbours", "orbits", "pyramids"), kinds);
  }

  /** With nothing pruned, every step's number of facets must be that of the hull in memory. */
  @Test
  void partitionsInSlabsLoseNoFacetAndRepeatNone() {
    Random random = new Random(4);
    Tuning whole = Tuning.DEFAULT.withSymmetryFrom(0).withImageCap(0);
    for (int i = 0; i < 12; i++) {
      Cone source = RandomCones.medium(random);
      List<Map<Integer, Long>> sizes = new ArrayList<>();
      for (Distributor where : List.of(Distributor.LOCAL, new Unreliable(3000))) {
        Map<Integer, Long> seen = new TreeMap<>();
        Progress counting =
            new Progress() {
              @Override
              public void sample(int step, long facets, long candidates) {
                assertNull(seen.put(step, facets), "step " + step + " is sampled twice");
              }
            };
        try (Run run =
            new Run(
                1, Memory.wholeHeap(), counting, where, where == Distributor.LOCAL ? 1 : 0.0001)) {
          PointedCone cone = new LatticeCoordinates(source, run).cone();
          new Placing(
                  Placing.Skipping.EVERYWHERE,
                  whole,
                  Checkpoints.NONE,
                  Optional.of(new Thinning(source, null)))
              .search(cone, new Candidates(point -> {}), () -> false, run);
          seen.keySet().removeIf(step -> step == cone.size() || step == cone.dimension());
        }
        sizes.add(seen);
      }
      assertEquals(sizes.get(0), sizes.get(1));
    }
  }

  /** Keeps the latest states, and stops the run at every few offers. */
  private final class Stopping implements Checkpoints {
    private final Random random;
    private final Set<String> stops;
    private final Path facets;
    private Optional<PlacingState> placing = Optional.empty();
    private Optional<ReductionState> reducing = Optional.empty();

    Stopping(int seed, Set<String> stops) {
      this.random = new Random(seed);
      this.stops = stops;
      this.facets = folder.resolve("facets" + seed);
    }

    private void perhapsStop(String kind) {
      if (random.nextInt(4) == 0) {
        stops.add(kind);
        throw new CancelledException();
      }
    }

    @Override
    public Optional<PlacingState> load() {
      return placing;
    }

    @Override
    public void offer(Supplier<PlacingState> offered) {
      PlacingState state = offered.get();
      placing = Optional.of(state);
      perhapsStop(
          state
              .partitions()
              .map(
                  files ->
                      files.done().isEmpty() ? "half" : files.sorted() ? "advancing" : "sorting")
              .orElse(state.searched().isEmpty() ? "step" : "pyramids"));
    }

    @Override
    public StateKeeper<ReductionState> reduction() {
      return new StateKeeper<>() {
        @Override
        public Optional<ReductionState> load() {
          return reducing;
        }

        @Override
        public void offer(Supplier<ReductionState> state) {
          reducing = Optional.of(state.get());
          perhapsStop("reduction");
        }
      };
    }

    /** For odd seeds there is a file in the way, so the hull stays in memory. */
    @Override
    public Optional<Path> facetFolder() {
      return Optional.of(facets);
    }
  }

  @Test
  void aRunThatIsStoppedAgainAndAgainGivesTheSameBasis() throws IOException {
    Random random = new Random(5);
    Set<String> stops = new TreeSet<>();
    for (int i = 0; i < 16; i++) {
      Cone cone = RandomCones.medium(random);
      if (i % 2 == 1) {
        Files.createFile(folder.resolve("facets" + i));
      }
      Stopping checkpoints = new Stopping(i, stops);
      HilbertBasis found = null;
      for (int runs = 0; found == null; runs++) {
        assertTrue(runs < 2000, "the runs get nowhere");
        try {
          found = basis(cone, checkpoints, Distributor.LOCAL, 1 + i / 2 % 2, 0, Algorithm.COMBINED);
        } catch (CancelledException e) {
          assertFalse(stops.isEmpty());
        }
      }
      assertEquals(RandomCones.basis(cone).orbits(), found.orbits());
    }
    assertEquals(Set.of("advancing", "half", "pyramids", "reduction", "sorting", "step"), stops);
  }

  /** With no budget, every hull is large. */
  private static Optional<Hole> hole(Cone cone, Checkpoints checkpoints, int threads) {
    try (Engine engine =
        new Engine(
            cone,
            Resources.local(threads).keeping(checkpoints).withBudgetShare(0),
            Progress.NONE)) {
      return HoleSearch.of(engine);
    }
  }

  /** Each question also takes over the states that the other leaves. */
  @Test
  void aTestOfNormalityThatIsStoppedAgainAndAgainGivesTheSameHole() throws IOException {
    Random random = new Random(6);
    Set<String> stops = new TreeSet<>();
    Set<Boolean> verdicts = new TreeSet<>();
    for (int i = 0; i < 36; i++) {
      Cone cone = i % 3 == 0 ? RandomCones.medium(random) : RandomCones.small(random);
      if (i % 4 == 3) {
        Files.createFile(folder.resolve("facets" + i));
      }
      HilbertBasis basis = RandomCones.basis(cone);
      Optional<Hole> expected = hole(cone, Checkpoints.NONE, 1);
      assertEquals(basis.isNormal(), expected.isEmpty());
      verdicts.add(basis.isNormal());
      Stopping checkpoints = new Stopping(i, stops);
      Set<String> answered = new TreeSet<>();
      for (int runs = 0; answered.size() < 2; runs++) {
        assertTrue(runs < 2000, "the runs get nowhere");
        try {
          if (i % 2 == 0 ? random.nextBoolean() : answered.contains("normal")) {
            assertEquals(
                basis.orbits(),
                basis(cone, checkpoints, Distributor.LOCAL, 1, 0, Algorithm.COMBINED).orbits());
            answered.add("hilbert");
          } else {
            assertEquals(expected, hole(cone, checkpoints, 1 + i / 4 % 2));
            answered.add("normal");
          }
        } catch (CancelledException e) {
          assertFalse(stops.isEmpty());
        }
      }
    }
    assertEquals(Set.of(true, false), verdicts);
    assertTrue(stops.containsAll(Set.of("advancing", "sorting", "step")), stops.toString());
  }

  @Test
  void unitsGiveTheSameAfterSerialisation() {
    Set<String> kinds = new TreeSet<>();
    Distributor remote =
        new Distributor() {
          @Override
          public <R extends Serializable> List<R> map(Batch<R> batch, Run run) {
            kinds.add(batch.name());
            return shipped(Distributor.LOCAL.map(shipped(batch), run));
          }
        };
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      Cone cone = RandomCones.medium(random);
      HilbertBasis expected = basis(cone, Checkpoints.NONE, Distributor.LOCAL);
      assertEquals(expected.orbits(), basis(cone, Checkpoints.NONE, remote).orbits());
    }
    assertEquals(Set.of("candidates", "neighbours", "pyramids"), kinds);
  }

  @Test
  void aPlacingResumesFromEveryStep() {
    Random random = new Random(2);
    for (int i = 0; i < 25; i++) {
      Cone cone = RandomCones.medium(random);
      List<PlacingState> states = new ArrayList<>();
      HilbertBasis expected =
          basis(
              cone,
              new Checkpoints() {
                @Override
                public void offer(Supplier<PlacingState> state) {
                  states.add(state.get());
                }
              },
              Distributor.LOCAL);
      assertEquals(cone.generators().size() - cone.ambient(), states.size());
      for (PlacingState state : states) {
        assertEquals(
            expected.orbits(),
            basis(
                    cone,
                    new Checkpoints() {
                      @Override
                      public Optional<PlacingState> load() {
                        return Optional.of(state);
                      }
                    },
                    Distributor.LOCAL)
                .orbits());
      }
    }
  }
}
