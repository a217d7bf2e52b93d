package org.lacuna.engine.cones.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

class NarrowSimplexTest {
  /** Some points are so large that a walk has to give up, and then go on with the next. */
  @Test
  void aWalkAgreesWithTheWideMembershipTest() {
    Random random = new Random(8);
    Run run = Run.quiet();
    int[] outcomes = new int[3];
    for (int i = 0; i < 120; i++) {
      Cone given = i % 4 == 0 ? RandomCones.medium(random) : RandomCones.small(random);
      PointedCone cone = new LatticeCoordinates(given, run).cone();
      Optional<NarrowSimplex> simplex = NarrowSimplex.of(cone);
      if (simplex.isEmpty() || cone.size() == 0) {
        continue;
      }
      NarrowSimplex.Walk walk = simplex.get().new Walk();
      Membership membership = cone.membership(run);
      for (int n = 0; n < 30; n++) {
        IntVector sum = IntVector.zero(cone.dimension());
        for (int k = 1 + random.nextInt(4); k > 0; k--) {
          long weight = 1 + random.nextInt(n % 5 == 0 ? 3000 : 2);
          IntVector generator = cone.generators().get(random.nextInt(cone.size()));
          sum = sum.plus(generator.times(BigInteger.valueOf(weight)));
        }
        IntVector point = sum.primitive();
        boolean expected =
            cone.generators().stream().anyMatch(g -> membership.contains(point.minus(g)));
        Optional<Boolean> fresh = simplex.get().holdsAGenerator(point);
        Optional<Boolean> walked = walk.holdsAGenerator(point);
        assertEquals(expected, fresh.orElse(expected));
        assertEquals(expected, walked.orElse(expected));
        assertTrue(walked.isPresent() || fresh.isEmpty());
        outcomes[walked.map(holds -> holds ? 1 : 0).orElse(2)]++;
      }
    }
    for (int count : outcomes) {
      assertTrue(count > 20, Arrays.toString(outcomes));
    }
  }
}
