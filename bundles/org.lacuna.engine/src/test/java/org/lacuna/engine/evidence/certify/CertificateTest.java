package org.lacuna.engine.evidence.certify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.Engine;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.evidence.verify.Certificate;
import org.lacuna.engine.evidence.verify.Checker;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;

class CertificateTest {
  private static void check(Cone cone, IntVector x, Certificate certificate) {
    Checker.check(cone.generators(), cone.lattice(), x, certificate);
  }

  @Test
  void basisElementsHaveProofsAndTheirSumsHaveNone() {
    Random random = new Random(1);
    for (int i = 0; i < 80; i++) {
      Cone cone = i % 4 == 0 ? RandomCones.medium(random) : RandomCones.small(random);
      Prover prover = new Prover(cone, Run.quiet());
      List<IntVector> basis =
          RandomCones.basis(cone).orbits().stream()
              .map(HilbertBasis.Orbit::representative)
              .toList();
      for (IntVector x : basis) {
        Certificate certificate = prover.prove(x, Integer.MAX_VALUE).orElseThrow();
        check(cone, x, Certificate.valueOf(certificate.toString()));
        IntVector sum = x.plus(basis.get(random.nextInt(basis.size())));
        assertThrows(CheckFailedException.class, () -> prover.prove(sum, Integer.MAX_VALUE));
        // The true weights and coefficients of 2x, with x's proof of irreducibility.
        Certificate forged =
            new Certificate(
                new RationalVector(
                    certificate.weights().numerators().times(BigInteger.TWO),
                    certificate.weights().denominator()),
                certificate.integers().times(BigInteger.TWO),
                certificate.grading(),
                certificate.lines(),
                certificate.steps());
        assertThrows(CheckFailedException.class, () -> check(cone, x.plus(x), forged));
      }
    }
  }

  @Test
  void eachPartOfACertificateIsChecked() {
    Cone cone = Cone.inIntegerLattice(2, RandomCones.vectors("1 0, 3 7"), List.of());
    IntVector x = IntVector.of(3, 7);
    Certificate good = new Prover(cone, Run.quiet()).prove(x, 1000).orElseThrow();
    check(cone, x, good);
    List<String> parts = List.of(good.toString().split(";", -1));
    for (Map.Entry<Integer, String> change :
        List.of(
            Map.entry(0, "1 1"),
            Map.entry(1, "3 6"),
            Map.entry(2, "1 0 / 2"),
            Map.entry(2, "0 1"),
            Map.entry(2, "-1 0"),
            Map.entry(3, "1 0"),
            Map.entry(4, "1 1 / 2 : 0"),
            Map.entry(parts.size() - 1, "1 0 : 0"))) {
      List<String> changed = new ArrayList<>(parts);
      changed.set(change.getKey(), change.getValue());
      assertThrows(
          CheckFailedException.class,
          () -> check(cone, x, Certificate.valueOf(String.join(";", changed))),
          change.toString());
    }
    assertThrows(
        CheckFailedException.class,
        () ->
            check(
                cone,
                x,
                Certificate.valueOf(String.join(";", parts.subList(0, parts.size() - 1)))));
  }

  @Test
  void provesElementsModuloLines() {
    Cone cone =
        Cone.inIntegerLattice(3, RandomCones.vectors("1 1 0, -1 -1 0, 0 1 0, 0 3 7"), List.of());
    try (Engine engine = new Engine(cone, 1, Progress.NONE)) {
      HilbertBasis basis = BasisSearch.on(engine).hilbertBasis(Algorithm.AUTO);
      Audit.check(engine, basis, Map.of());
      assertEquals(4, Certificates.of(engine, basis).size());
    }
  }
}
