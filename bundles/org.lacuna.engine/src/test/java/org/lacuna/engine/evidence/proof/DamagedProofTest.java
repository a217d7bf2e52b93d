package org.lacuna.engine.evidence.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.checker.Theorem;
import org.lacuna.engine.BruteForce;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;

/** A damaged proof is rejected, or still proves what is true. */
class DamagedProofTest {
  @TempDir Path folder;
  private Proofs proofs;

  @BeforeEach
  void open() {
    proofs = new Proofs(folder);
  }

  private static Cone plain(Cone cone) {
    return Cone.inIntegerLattice(cone.ambient(), cone.generators(), List.of());
  }

  private static List<String> with(List<String> lines, int at, int removed, String... added) {
    List<String> changed = new ArrayList<>(lines);
    changed.subList(at, at + removed).clear();
    changed.addAll(at, List.of(added));
    return changed;
  }

  private static List<String> recounted(List<String> lines, int at, int change) {
    int cut = lines.get(at).lastIndexOf(' ') + 1;
    return with(
        lines,
        at,
        1,
        lines.get(at).substring(0, cut)
            + (Integer.parseInt(lines.get(at).substring(cut)) + change));
  }

  @Test
  void anyWordOrLineChanged() {
    Random random = new Random(1);
    int rejected = 0;
    for (int i = 0; i < 40; i++) {
      Cone cone = RandomCones.small(random);
      List<String> lines = Proofs.of(cone);
      Set<IntVector> basis = Proofs.twin(cone);
      for (int tries = 0; tries < 100; tries++) {
        Optional<Theorem> theorem = proofs.accepted(damaged(lines, random));
        theorem.ifPresent(proved -> Proofs.assertStates(basis, proved));
        rejected += theorem.isEmpty() ? 1 : 0;
      }
    }
    assertTrue(rejected > 3000, "rejected " + rejected);
  }

  private static List<String> damaged(List<String> lines, Random random) {
    int at = random.nextInt(lines.size());
    String[] words = lines.get(at).split(" +");
    int place = random.nextInt(words.length);
    BigInteger number =
        words[place].matches("-?\\d+") ? new BigInteger(words[place]) : BigInteger.ZERO;
    // A hint that is off by 2^32 or 2^64 would pass in arithmetic that overflows.
    words[place] =
        List.of(
                number.add(BigInteger.ONE),
                number.subtract(BigInteger.ONE),
                number.negate(),
                BigInteger.ZERO,
                number.add(BigInteger.TWO.pow(32)),
                number.add(BigInteger.TWO.pow(64)),
                "covered",
                49_999_999)
            .get(random.nextInt(8))
            .toString();
    return switch (random.nextInt(6)) {
      case 0 -> with(lines, at, 1);
      case 1 -> with(lines, at, 0, lines.get(at));
      default -> with(lines, at, 1, String.join(" ", words));
    };
  }

  @Test
  void cutShortAnywhereOrGoingOn() {
    List<String> lines = Proofs.of(RandomCones.small(new Random(2)));
    for (int end = 0; end < lines.size(); end++) {
      proofs.assertRejected(".", lines.subList(0, end));
    }
    proofs.assertRejected("more after the end", with(lines, lines.size(), 0, "0"));
  }

  @Test
  void anOrbitDroppedOrAReducibleElementAdded() {
    Random random = new Random(3);
    for (int i = 0; i < 40; i++) {
      List<String> lines = Proofs.of(plain(RandomCones.small(random)));
      int orbits = Proofs.find(lines, "orbits");
      int irreducible = Proofs.find(lines, "irreducible");
      for (int o = 0; orbits + 1 + 3 * o < irreducible; o++) {
        List<String> fewer = with(with(lines, irreducible + 1 + o, 1), orbits + 1 + 3 * o, 3);
        proofs.assertRejected("a summand is not in the list", recounted(fewer, orbits, -1));
      }
      // The sum of two generators, with every facet to vouch for it.
      List<IntVector> generators = Proofs.rowsAfter(lines, Proofs.find(lines, "generators"));
      IntVector sum = generators.get(0).plus(generators.get(1));
      IntVector column =
          sum.combination(Proofs.rowsAfter(lines, Proofs.find(lines, "lattice")), sum.size());
      List<String> facets =
          new BruteForce(generators).facets().stream().map(IntVector::toString).toList();
      List<String> more =
          with(lines, irreducible, 1, "1 " + column + " " + sum + " 1 2 0 1 1 1", "irreducible");
      more.add(Proofs.find(more, "summands"), facets.size() + " " + String.join(" ", facets));
      proofs.assertRejected("may be reducible", recounted(more, orbits, 1));
    }
  }

  @Test
  void aFacetDroppedIsMissedUnlessItIsDead() {
    Random random = new Random(4);
    int missed = 0;
    for (int i = 0; i < 30; i++) {
      List<String> lines = Proofs.of(RandomCones.medium(random));
      List<IntVector> generators = Proofs.rowsAfter(lines, Proofs.find(lines, "generators"));
      Set<Permutation> group = group(lines, generators.size(), generators.get(0).size());
      int step = generators.get(0).size();
      for (int at = 0; at < lines.size(); at++) {
        if (!lines.get(at).matches("hull \\d+")) {
          continue;
        }
        step++;
        int count = at + 1 + Integer.parseInt(lines.get(at).substring(5));
        List<IntVector> forms = Proofs.rowsAfter(lines, count);
        int f = forms.isEmpty() ? -1 : random.nextInt(forms.size());
        if (f >= 0 && !isDead(forms.get(f).valuesOf(generators), step, group)) {
          proofs.assertRejected(
              "a facet is missing|lacks this step's symmetry",
              recounted(with(lines, count + 1 + f, 1), count, -1));
          missed++;
        }
      }
    }
    assertTrue(missed > 200, "missed " + missed);
  }

  private static Set<Permutation> group(List<String> lines, int size, int dimension) {
    List<Permutation> moves = new ArrayList<>();
    for (int at = Proofs.find(lines, "symmetries") + 1;
        at < Proofs.find(lines, "products");
        at += dimension + 1) {
      IntVector images = IntVector.valueOf(lines.get(at));
      moves.add(Permutation.of(size, g -> (int) images.word(g)));
    }
    Set<Permutation> group = new HashSet<>();
    for (IntVector images :
        RandomCones.closure(IntVector.of(IntStream.range(0, size).toArray()), moves)) {
      group.add(Permutation.of(size, g -> (int) images.word(g)));
    }
    return group;
  }

  /**
   * By the definition: at each later step, some image of the suffix is off the facet or still to
   * come.
   */
  private static boolean isDead(IntVector values, int step, Set<Permutation> group) {
    int size = values.size();
    return IntStream.range(step, size)
        .allMatch(
            later ->
                group.stream()
                    .anyMatch(
                        symmetry ->
                            IntStream.range(later, size)
                                .map(symmetry::apply)
                                .allMatch(g -> g > later || (g < step && values.signum(g) > 0))));
  }

  @Test
  void aStepOrAPyramidDroppedOrCalledCovered() {
    Random random = new Random(5);
    Set<String> damagedRules = new HashSet<>();
    for (int i = 0; i < 25; i++) {
      List<String> lines = Proofs.of(plain(RandomCones.small(random)));
      for (int at = 0; at < lines.size(); at++) {
        String rule = lines.get(at).split(" ")[0];
        if (rule.equals("hull") || rule.equals("simplex")) {
          int end = at + 1;
          while (!lines.get(end).matches("(hull|unit|covered|image|simplex|place|end).*")) {
            end++;
          }
          proofs.assertRejected(".", with(lines, at, end - at));
          damagedRules.add(rule);
        }
        if (rule.equals("place")) {
          proofs.assertRejected("not covered", with(lines, at, 1, "covered"));
          damagedRules.add(rule);
        }
      }
    }
    assertEquals(Set.of("hull", "simplex", "place"), damagedRules);
  }

  @Test
  void aFalseSymmetryOrASublattice() {
    List<IntVector> columns = RandomCones.vectors("1 0, 1 2, 1 6");
    List<String> lines = Proofs.of(Cone.inOwnLattice(2, columns, List.of()));
    int lattice = Proofs.find(lines, "lattice");
    List<String> integers =
        with(with(lines, Proofs.find(lines, "grading") - 2, 2), lattice, 1, "lattice integers 2");
    proofs.assertRejected("may miss integer points", integers);
    assertEquals("given", proofs.check(with(integers, lattice, 1, "lattice given 2")).lattice());

    int symmetries = Proofs.find(lines, "symmetries");
    proofs.assertRejected(
        "does not permute", with(lines, symmetries, 1, "symmetries 1  2 1 0  1 0 3 -1"));
    proofs.assertRejected(
        "no permutation", with(lines, symmetries, 1, "symmetries 1  0 0 0  1 0 0 0"));
  }
}
