package org.lacuna.engine.cones.normal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.Engine;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.cones.holes.HoleDecomposition;
import org.lacuna.engine.cones.holes.HoleFamilies;
import org.lacuna.engine.cones.slices.Slices;
import org.lacuna.engine.evidence.certify.Audit;
import org.lacuna.engine.evidence.certify.Certificates;
import org.lacuna.engine.foundations.arith.DegreeBound;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;

/**
 * No question that the basis answers may stall in skewed coordinates. Work is counted in polls, of
 * which every pivot and every reduction step makes one.
 */
class SkewTest {
  private static final int MOST_POLLS_PER_ELEMENT = 3000;

  /** The same cone and lattice after a unimodular change of coordinates. */
  private static Cone skewed(Cone cone, Random random, int bits) {
    int count = cone.generators().size();
    List<IntVector> both = new ArrayList<>(cone.generators());
    both.addAll(cone.lattice());
    List<IntVector> rows = new ArrayList<>(IntVector.transpose(both, cone.ambient()));
    for (int step = 0; step < 6; step++) {
      int to = random.nextInt(rows.size());
      int from = (to + 1 + random.nextInt(rows.size() - 1)) % rows.size();
      rows.set(
          to, rows.get(to).combine(BigInteger.ONE, rows.get(from), new BigInteger(bits, random)));
    }
    List<IntVector> moved = IntVector.transpose(rows, both.size());
    return new Cone(
        cone.ambient(),
        moved.subList(0, count),
        moved.subList(count, moved.size()),
        cone.symmetries());
  }

  /** In turn: as it comes, in a larger space, and with a line. */
  private static Cone shape(Random random, int kind) {
    Cone cone = RandomCones.small(random);
    if (kind == 0) {
      return cone;
    }
    List<IntVector> generators = new ArrayList<>();
    cone.generators().forEach(g -> generators.add(g.concat(IntVector.zero(1))));
    IntVector line = IntVector.unit(cone.ambient() + 1, cone.ambient());
    generators.addAll(kind == 1 ? List.of() : List.of(line, line.negate()));
    return Cone.inIntegerLattice(line.size(), generators, List.of());
  }

  private static void ask(Cone cone, HilbertBasis known, int threads) {
    AtomicLong left = new AtomicLong(MOST_POLLS_PER_ELEMENT * (known.size().longValueExact() + 1));
    try (Engine engine =
        new Engine(cone, threads, Progress.until(() -> left.decrementAndGet() < 0))) {
      HilbertBasis basis = BasisSearch.on(engine).hilbertBasis(Algorithm.AUTO);
      assertEquals(known.size(), basis.size());
      Optional<Hole> hole = HoleSearch.of(engine);
      assertEquals(known.isNormal(), hole.isEmpty());
      hole.ifPresent(found -> Certificates.checkHole(engine, found.vector()));
      Audit.check(engine, basis, Certificates.of(engine, basis));
    }
  }

  @Test
  void normalityAndCertificatesCostAboutWhatTheBasisDoes() {
    Random random = new Random(24);
    for (int i = 0; i < 72; i++) {
      Cone cone = shape(random, i % 3);
      ask(
          skewed(cone, random, List.of(3, 10, 62, 100).get(i / 3 % 4)),
          RandomCones.basis(cone),
          1 + i % 2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 3000 3 2, 2 -1002 -1 3, 0 1003 1 1",
        "3 9000000000000000000 3 2, 2 -3000000000000000002 -1 3, 0 3000000000000000003 1 1",
        "1 0, 1134903170 1836311903"
      })
  void thinCones(String generators) {
    List<IntVector> vectors = RandomCones.vectors(generators);
    Cone cone = Cone.inIntegerLattice(vectors.get(0).size(), vectors, List.of());
    ask(cone, RandomCones.basis(cone), 1);
  }

  @Test
  void slicesAndHolesAreTheSame() {
    Random random = new Random(25);
    for (int i = 0; i < 20; i++) {
      Cone cone = RandomCones.small(random);
      List<List<Object>> answers = new ArrayList<>();
      for (Cone version : List.of(cone, skewed(cone, random, 62))) {
        AtomicLong left = new AtomicLong(3_000_000);
        try (Engine engine =
            new Engine(version, 1 + i % 2, Progress.until(() -> left.decrementAndGet() < 0))) {
          HilbertBasis basis = BasisSearch.on(engine).hilbertBasis(Algorithm.AUTO);
          HoleFamilies holes = HoleDecomposition.of(engine, basis);
          Optional<Integer> low =
              engine
                  .coordinates()
                  .grading()
                  .map(
                      grading ->
                          Slices.hilbertBasis(
                                  engine.coordinates().cone(),
                                  new DegreeBound(grading, BigInteger.TWO),
                                  engine.run())
                              .size());
          int widest =
              holes.families().stream().mapToInt(family -> family.face().size()).max().orElse(-1);
          answers.add(List.of(low, holes.complete(), widest));
        }
      }
      assertEquals(answers.get(0), answers.get(1));
    }
  }
}
