package org.lacuna.engine.cones.normal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.cone.ColumnWeights;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.FaceChain;
import org.lacuna.engine.cones.cone.Faces;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.hilbert.CandidateSearch;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.cones.placing.Placing;
import org.lacuna.engine.cones.reduction.Thinning;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.evidence.certify.Prover;
import org.lacuna.engine.evidence.verify.Certificate;
import org.lacuna.engine.evidence.verify.Checker;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * Decides normality, and stops at the first proven hole: on a small face if one has a hole, and
 * else at the first step of the placing that yields one.
 *
 * <p>From any candidate, generators are taken away while it stays in the cone. What is left, unless
 * it is zero, is no sum of generators. As a rule it is irreducible, and a certificate says so. If
 * not, the least face that holds it is not normal, and that face's basis yields the witness.
 */
public final class HoleSearch {
  /** With no more relations than this, a cone is searched as quickly as its faces are found. */
  private static final int FEW_RELATIONS = 24;

  private static final int PROOF_STEPS = 2000;
  private static final BigInteger SMALL_GROUP = BigInteger.valueOf(10_000_000);

  private final LatticeCoordinates coordinates;
  private final Placing placing;
  private final Run run;

  /** The placing is that of the whole cone. Faces and witnesses are searched in memory. */
  private HoleSearch(LatticeCoordinates coordinates, Placing placing, Run run) {
    this.coordinates = coordinates;
    this.placing = placing;
    this.run = run;
  }

  /** A hole, or nothing if the monoid is normal. A large hull goes into files. */
  public static Optional<Hole> of(Engine engine) {
    Placing placing =
        new Placing(
            Placing.Skipping.EVERYWHERE,
            Tuning.DEFAULT,
            engine.checkpoints(),
            Optional.of(new Thinning(engine.coordinates().source(), null)));
    return new HoleSearch(engine.coordinates(), placing, engine.run()).hole(engine.orbits());
  }

  private static Placing inMemory(Tuning tuning, Checkpoints checkpoints) {
    return new Placing(Placing.Skipping.EVERYWHERE, tuning, checkpoints);
  }

  /** The first hole of a basis that is known. */
  public static Optional<Hole> firstIn(Engine engine, HilbertBasis basis) {
    return basis
        .missingUnit()
        .or(
            () ->
                basis.orbits().stream()
                    .filter(HilbertBasis.Orbit::isHole)
                    .findFirst()
                    .map(HilbertBasis.Orbit::representative))
        .map(vector -> new Hole(vector, engine.weights(vector)));
  }

  /**
   * The verdict alone. The hull stays in memory, since several of these searches may share a
   * machine, which has one index for a hull in files.
   */
  public static boolean isNormal(Cone cone, Checkpoints checkpoints, Run run) {
    LatticeCoordinates coordinates = new LatticeCoordinates(cone, run);
    return coordinates.missingUnit().isEmpty()
        && new HoleSearch(coordinates, inMemory(Tuning.DEFAULT, checkpoints), run)
            .find(false)
            .isEmpty();
  }

  /** The hole that is shown for one that is known. */
  public static Hole standingFor(Engine engine, IntVector known) {
    IntVector vector =
        engine.coordinates().toUser(least(engine.orbits(), engine.coordinates().fromUser(known)));
    return new Hole(vector, engine.weights(vector));
  }

  private static IntVector least(PointOrbits orbits, IntVector point) {
    return orbits.groupOrder().compareTo(SMALL_GROUP) <= 0 ? orbits.orbitOf(point).least() : point;
  }

  private Optional<Hole> hole(PointOrbits orbits) {
    return coordinates
        .missingUnit()
        .or(() -> find(true).map(x -> coordinates.toUser(least(orbits, x))))
        .map(vector -> new Hole(vector, new ColumnWeights(coordinates, run).of(vector)));
  }

  private Optional<IntVector> find(boolean irreducible) {
    PointedCone cone = coordinates.cone();
    if (cone.size() - cone.dimension() > FEW_RELATIONS) {
      run.progress().phase("Searching small faces");
      for (Supplier<Cone> small : SmallFaces.of(coordinates, run)) {
        LatticeCoordinates face = new LatticeCoordinates(small.get(), run);
        Optional<IntVector> hole =
            new HoleSearch(face, inMemory(Tuning.DEFAULT, Checkpoints.NONE), run)
                .findHere(irreducible);
        if (hole.isPresent()) {
          return hole.map(face::toUser);
        }
      }
    }
    run.progress().phase("Placing generators");
    return findHere(irreducible);
  }

  /**
   * Which candidates turn up depends on which thread gets to a core first, and on where the hull
   * is. So a witness is sought again, in memory and without cores.
   */
  private Optional<IntVector> findHere(boolean irreducible) {
    Optional<IntVector> any = firstRemainder(placing, false);
    return any.isEmpty() || !irreducible
        ? any
        : firstRemainder(
                inMemory(Tuning.DEFAULT.without(Tuning.Shortcut.CORES), Checkpoints.NONE), true)
            .map(x -> isCertified(x) ? x : basisElementBelow(x));
  }

  private Optional<IntVector> firstRemainder(Placing method, boolean isRepeatable) {
    Queue<IntVector> fresh = new ConcurrentLinkedQueue<>();
    NavigableSet<IntVector> remainders =
        new TreeSet<>(
            Comparator.<IntVector, BigInteger>comparing(coordinates.weight()::dot)
                .thenComparing(Comparator.naturalOrder()));
    CandidateSearch.search(
        coordinates.cone(),
        method,
        new Candidates(fresh::add, new HoleCandidates(coordinates.cone(), isRepeatable, run)),
        () -> {
          List<IntVector> batch = List.copyOf(fresh);
          fresh.clear();
          run.map(batch.size(), i -> remainder(batch.get(i))).stream()
              .filter(x -> !x.isZero())
              .forEach(remainders::add);
          return !remainders.isEmpty();
        },
        run);
    return remainders.stream().findFirst();
  }

  private IntVector remainder(IntVector point) {
    Membership membership = coordinates.cone().membership(run);
    IntVector rest = point;
    List<IntVector> cuts = new ArrayList<>();
    for (IntVector generator : coordinates.cone().generators()) {
      // The multiple doubles while it fits and halves when it does not, since it may fit 2^60
      // times.
      for (BigInteger times = BigInteger.ONE; times.signum() > 0; ) {
        IntVector less = rest.combine(BigInteger.ONE, generator, times.negate());
        boolean fits = cuts.stream().noneMatch(known -> known.dot(less).signum() < 0);
        IntVector cut = fits ? membership.separate(less) : null;
        if (cut != null) {
          cuts.add(cut);
          fits = false;
        }
        rest = fits ? less : rest;
        times = fits ? times.shiftLeft(1) : times.shiftRight(1);
      }
    }
    return rest;
  }

  private boolean isCertified(IntVector point) {
    Cone cone = Cone.inIntegerLattice(point.size(), coordinates.cone().generators(), List.of());
    Optional<Certificate> certificate =
        new Prover(cone, run).attempt(point, run.budget(PROOF_STEPS)).certificate();
    certificate.ifPresent(proof -> Checker.check(cone.generators(), cone.lattice(), point, proof));
    return certificate.isPresent();
  }

  private IntVector basisElementBelow(IntVector point) {
    int[] least = Faces.leastFace(coordinates.cone(), point, run);
    LatticeCoordinates face =
        new LatticeCoordinates(
            new FaceChain(coordinates.cone(), least, run).face(least.length), run);
    return new BasisSearch(face, new PointOrbits(face, run), Tuning.DEFAULT, run)
        .hilbertBasis(Algorithm.AUTO).orbits().stream()
            .filter(HilbertBasis.Orbit::isHole)
            .findFirst()
            .orElseThrow()
            .representative();
  }
}
