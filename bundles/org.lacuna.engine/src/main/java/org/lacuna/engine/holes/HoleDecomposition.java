package org.lacuna.engine.holes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.lacuna.engine.HilbertBasis;
import org.lacuna.engine.HoleFamilies;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.Lattice;
import org.lacuna.engine.cone.ColumnWeights;
import org.lacuna.engine.cone.Faces;
import org.lacuna.engine.cone.FamilyOrbits;
import org.lacuna.engine.cone.Frame;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.reduction.Differences;
import org.lacuna.engine.run.Run;

/**
 * Describes all holes of a pointed cone.
 *
 * <p>Every hole is a <em>fundamental</em> one, from which no generator can be taken, plus a sum of
 * generators. Fundamental holes are sums of the Hilbert basis's holes, and their partial sums are
 * fundamental too: so they are found by adding one at a time. Above each, the sums that stay
 * outside the monoid are the standard monomials of a monomial ideal, which is split until a face
 * describes it.
 */
public final class HoleDecomposition {
  private static final long PROGRAMS = 60_000;
  private static final long MAX_PAIRS = 200_000;

  private final Frame frame;
  private final PointedCone cone;
  private final PointOrbits orbits;
  private final Run run;
  private final FamilyOrbits action;
  private final Set<FamilyOrbits.Family> found = new LinkedHashSet<>();
  private final Budget budget = new Budget(PROGRAMS);
  private final Monoid monoid;

  public HoleDecomposition(Frame frame, PointOrbits orbits, Run run) {
    this.frame = frame;
    this.cone = frame.cone();
    this.orbits = orbits;
    this.run = run;
    this.action = new FamilyOrbits(frame, run);
    this.monoid = new Monoid(cone, budget, run);
  }

  public HoleFamilies families(HilbertBasis basis) {
    List<PointOrbits.PointOrbit> holes =
        basis.orbits().stream()
            .filter(HilbertBasis.Orbit::isHole)
            .map(
                orbit ->
                    new PointOrbits.PointOrbit(
                        frame.fromUser(orbit.representative()), orbit.size()))
            .toList();
    List<IntVector> fundamental =
        new ArrayList<>(holes.stream().map(PointOrbits.PointOrbit::least).toList());
    run.progress().phase("Looking for further fundamental holes");
    boolean complete = addSums(fundamental, holes);
    run.progress().phase("Describing the holes above each");
    for (int i = 0; i < fundamental.size(); i++) {
      run.progress().advance(i, fundamental.size());
      try {
        decompose(fundamental.get(i), IntStream.range(0, cone.size()).boxed().toList());
      } catch (Budget.Spent e) {
        complete = false;
        found.add(action.least(fundamental.get(i), List.of()));
      }
    }
    run.progress().phase("Comparing the families");
    FamilyOverlaps overlaps = new FamilyOverlaps(cone, action, found, run);
    ColumnWeights weights = new ColumnWeights(frame, run);
    return new HoleFamilies(
        overlaps.largest().stream()
            .sorted(
                Comparator.comparing((FamilyOrbits.Family f) -> frame.weight().dot(f.root()))
                    .thenComparing(FamilyOrbits.Family::size)
                    .thenComparing(f -> frame.toUser(f.root())))
            .map(
                family ->
                    new HoleFamilies.Family(
                        frame.toUser(family.root()),
                        family.face().stream().map(frame::columnOf).toList(),
                        family.size(),
                        weights.of(frame.toUser(family.root())),
                        frame.source().generators().size() == cone.size()
                            && areIndependent(leastFace(family.root())),
                        areIndependent(family.face())))
            .toList(),
        complete,
        overlaps.areDisjoint());
  }

  /** Tells whether the search for sums came to its end. */
  private boolean addSums(List<IntVector> fundamental, List<PointOrbits.PointOrbit> holes) {
    if (holes.stream()
            .map(PointOrbits.PointOrbit::size)
            .reduce(BigInteger.ZERO, BigInteger::add)
            .compareTo(BigInteger.valueOf(MAX_PAIRS))
        > 0) {
      return false;
    }
    List<IntVector> summands =
        holes.stream().flatMap(orbit -> orbits.points(orbit).stream()).toList();
    Set<IntVector> known = new HashSet<>(fundamental);
    for (int i = 0; i < fundamental.size(); i++) {
      if ((i + 1L) * summands.size() > MAX_PAIRS) {
        return false;
      }
      run.progress().advance(i, fundamental.size());
      IntVector hole = fundamental.get(i);
      run
          .flatMap(
              summands.size(),
              h -> {
                IntVector sum = hole.plus(summands.get(h));
                return cone.generators().stream()
                        .anyMatch(new Differences(cone, sum, run)::staysInside)
                    ? List.of()
                    : List.of(orbits.orbitOf(sum).least());
              })
          .stream()
          .filter(known::add)
          .forEach(fundamental::add);
    }
    return true;
  }

  /** Covers the holes among the root, which is one, plus sums of the given generators. */
  private void decompose(IntVector root, List<Integer> allowed) {
    List<Boolean> fills =
        run.map(
            allowed.size(), i -> monoid.contains(root.plus(cone.generators().get(allowed.get(i)))));
    List<Integer> open =
        IntStream.range(0, allowed.size())
            .filter(i -> !fills.get(i))
            .mapToObj(allowed::get)
            .toList();
    List<IntVector> vectors = open.stream().map(cone.generators()::get).toList();
    List<Integer> face =
        leastFace(vectors.stream().reduce(IntVector.zero(cone.dimension()), IntVector::plus));
    if (!monoid.containsModulo(root, face)) {
      found.add(action.least(root, face));
      return;
    }
    // Some sum fills the root. A sum that does not has less of one of its generators.
    int[] filling = fillingSum(root, vectors);
    for (int i = 0; i < filling.length; i++) {
      int generator = open.get(i);
      for (int times = 0; times < filling[i]; times++) {
        IntVector higher = root.combine(BigInteger.ONE, vectors.get(i), BigInteger.valueOf(times));
        if (times < 2 || !monoid.contains(higher)) {
          decompose(higher, open.stream().filter(g -> g != generator).toList());
        }
      }
    }
  }

  private int[] fillingSum(IntVector root, List<IntVector> vectors) {
    int[] times = new int[vectors.size()];
    BooleanSupplier fills =
        () ->
            monoid.contains(root.plus(IntVector.of(times).combination(vectors, cone.dimension())));
    do {
      Arrays.fill(times, 2 * times[0] + 1);
    } while (!fills.getAsBoolean());
    for (int i = 0; i < times.length; i++) {
      do {
        times[i]--;
      } while (times[i] >= 0 && fills.getAsBoolean());
      times[i]++;
    }
    return times;
  }

  private List<Integer> leastFace(IntVector point) {
    return Arrays.stream(Faces.leastFace(cone, point, run)).boxed().toList();
  }

  private boolean areIndependent(List<Integer> generators) {
    return Lattice.spannedBy(
                generators.stream().map(cone.generators()::get).toList(), cone.dimension())
            .rank()
        == generators.size();
  }
}
