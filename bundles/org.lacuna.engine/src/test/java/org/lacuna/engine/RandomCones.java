package org.lacuna.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/** Seeded cones with symmetry, and ways to look at their bases. */
public final class RandomCones {
  private RandomCones() {}

  public static Permutation permutation(Random random, int degree) {
    List<Integer> images = new ArrayList<>(IntStream.range(0, degree).boxed().toList());
    Collections.shuffle(images, random);
    return Permutation.of(degree, images::get);
  }

  /**
   * A small cone of full dimension, now and then simplicial, with or without a grading, in either
   * lattice.
   */
  public static Cone small(Random random) {
    int dimension = 2 + random.nextInt(3);
    boolean graded = random.nextBoolean();
    return orbits(
        random,
        dimension,
        dimension + Math.min(4, random.nextInt(8)),
        () -> graded ? 1 : 1 + random.nextInt(2),
        () -> random.nextInt(dimension == 4 ? 4 : 7) - 2);
  }

  /** A cone over a 0/1 polytope, large enough for pyramids to nest and facets to be pruned. */
  public static Cone medium(Random random) {
    int dimension = 6 + random.nextInt(3);
    return orbits(random, dimension, dimension + 14, () -> 1, () -> random.nextInt(2));
  }

  private static Cone orbits(
      Random random, int dimension, int most, LongSupplier last, LongSupplier entry) {
    while (true) {
      List<Permutation> moves =
          Stream.generate(() -> permutation(random, dimension - 1))
              .limit(random.nextInt(3))
              .map(p -> Permutation.of(dimension, i -> i < dimension - 1 ? p.apply(i) : i))
              .toList();
      List<IntVector> generators = new ArrayList<>();
      for (int tries = 0; tries < most; tries++) {
        Set<IntVector> orbit =
            closure(
                IntVector.of(
                    LongStream.concat(
                            LongStream.generate(entry).limit(dimension - 1),
                            LongStream.of(last.getAsLong()))
                        .toArray()),
                moves);
        if (generators.size() + orbit.size() <= most && Collections.disjoint(generators, orbit)) {
          generators.addAll(orbit);
        }
      }
      Collections.shuffle(generators, random);
      if (Lattice.spannedBy(generators, dimension).rank() == dimension) {
        List<Permutation> symmetries =
            moves.stream()
                .map(
                    p ->
                        Permutation.of(
                            generators.size(), g -> generators.indexOf(p.pull(generators.get(g)))))
                .toList();
        return random.nextBoolean()
            ? Cone.inOwnLattice(dimension, generators, symmetries)
            : Cone.inIntegerLattice(dimension, generators, symmetries);
      }
    }
  }

  public static SortedSet<IntVector> closure(IntVector start, List<Permutation> moves) {
    SortedSet<IntVector> orbit = new TreeSet<>(List.of(start));
    for (Deque<IntVector> open = new ArrayDeque<>(orbit); !open.isEmpty(); ) {
      IntVector vector = open.pop();
      moves.stream().map(p -> p.pull(vector)).filter(orbit::add).forEach(open::push);
    }
    return orbit;
  }

  public static HilbertBasis basis(Cone cone, Algorithm algorithm, Tuning tuning, int threads) {
    try (Run run = new Run(threads, Progress.NONE)) {
      return basis(cone, algorithm, tuning, Checkpoints.NONE, run);
    }
  }

  public static HilbertBasis basis(
      Cone cone, Algorithm algorithm, Tuning tuning, Checkpoints checkpoints, Run run) {
    LatticeCoordinates coordinates = new LatticeCoordinates(cone, run);
    return new BasisSearch(coordinates, new PointOrbits(coordinates, run), tuning, checkpoints, run)
        .hilbertBasis(algorithm);
  }

  public static HilbertBasis basis(Cone cone) {
    return basis(cone, Algorithm.AUTO, Tuning.DEFAULT, 1);
  }

  public static Set<IntVector> elements(Cone cone, HilbertBasis basis) {
    try (Engine engine = new Engine(cone, 1, Progress.NONE)) {
      Set<IntVector> all = new HashSet<>();
      for (HilbertBasis.Orbit orbit : basis.orbits()) {
        List<IntVector> page =
            engine.elements(
                orbit.representative(), orbit.size(), BigInteger.ZERO, Integer.MAX_VALUE);
        assertEquals(Collections.min(page), orbit.representative());
        all.addAll(page);
      }
      assertEquals(basis.size().intValueExact(), all.size());
      return all;
    }
  }

  public static List<IntVector> vectors(String text) {
    return Arrays.stream(text.split(",")).map(IntVector::valueOf).toList();
  }
}
