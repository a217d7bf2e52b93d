package org.lacuna.engine.placing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cone.Cone;
import org.lacuna.engine.cone.LatticeCoordinates;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.hilbert.Algorithm;
import org.lacuna.engine.hilbert.BasisSearch;
import org.lacuna.engine.hilbert.HilbertBasis;
import org.lacuna.engine.normal.Normalities;
import org.lacuna.engine.run.Batch;
import org.lacuna.engine.run.Distributor;
import org.lacuna.engine.run.Progress;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.run.Tuning;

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
    try (Run run = new Run(1, Progress.NONE, distributor, 1)) {
      LatticeCoordinates coordinates = new LatticeCoordinates(cone, run);
      return new BasisSearch(
              coordinates,
              new PointOrbits(coordinates, run),
              Tuning.DEFAULT.withSymmetryFrom(10),
              checkpoints,
              run)
          .hilbertBasis(Algorithm.COMBINED);
    }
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
      assertEquals(
          List.of(expected.isNormal()), remote.map(new Normalities(List.of(cone)), Run.quiet()));
    }
    assertEquals(Set.of("candidates", "cones", "neighbours", "pyramids"), kinds);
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
