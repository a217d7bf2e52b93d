package org.lacuna.engine;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.RationalVector;
import org.lacuna.engine.cone.ColumnWeights;
import org.lacuna.engine.cone.Frame;
import org.lacuna.engine.cone.Membership;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.holes.HoleDecomposition;
import org.lacuna.engine.holes.Monoid;
import org.lacuna.engine.placing.Checkpoints;
import org.lacuna.engine.placing.TriangulationCount;
import org.lacuna.engine.placing.Tuning;
import org.lacuna.engine.run.CancelledException;
import org.lacuna.engine.run.CheckFailedException;
import org.lacuna.engine.run.LimitException;
import org.lacuna.engine.run.Progress;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.search.Audit;
import org.lacuna.engine.search.BasisSearch;
import org.lacuna.engine.search.FacetSearch;
import org.lacuna.engine.search.HoleSearch;
import org.lacuna.engine.search.Prover;
import org.lacuna.engine.verify.Certificate;
import org.lacuna.engine.verify.Checker;

/**
 * Answers questions about one cone. Every method may throw {@link CancelledException} or {@link
 * LimitException}, and gives the same answer on any number of threads.
 */
public final class Engine implements AutoCloseable {
  private static final long MONOID_PROGRAMS = 1_000_000;
  private static final int CERTIFICATE_STEPS = 20_000;
  private static final long CERTIFICATE_WORK = 20_000_000;

  private final Run run;
  private final Frame frame;
  private final Checkpoints checkpoints;
  private final PointOrbits orbits;

  public Engine(Cone cone, int threads, Progress progress) {
    this(cone, Resources.local(threads), progress);
  }

  public Engine(Cone cone, Resources resources, Progress progress) {
    this.run = resources.start(progress);
    this.checkpoints = resources.checkpoints();
    progress.phase("Preparing the cone");
    this.frame = new Frame(cone, run);
    this.orbits = new PointOrbits(frame, run);
  }

  public int dimension() {
    return frame.lattice().rank();
  }

  /** The order of the group, as it acts on the cone's span. */
  public BigInteger groupOrder() {
    return orbits.groupOrder();
  }

  public HilbertBasis hilbertBasis(Algorithm algorithm) {
    return new BasisSearch(frame, orbits, Tuning.DEFAULT, checkpoints, run).hilbertBasis(algorithm);
  }

  /** The basis, after an independent method has found the same elements. */
  public HilbertBasis crossCheckedBasis(Algorithm algorithm) {
    return new BasisSearch(frame, orbits, Tuning.DEFAULT, checkpoints, run).crossChecked(algorithm);
  }

  /**
   * Certificates for the first representatives, as far as a fixed amount of work reaches. For the
   * others, {@link #verify} finds them when it needs them.
   */
  public Map<IntVector, Certificate> certificates(HilbertBasis basis) {
    run.progress().phase("Writing certificates");
    Cone cone = frame.source();
    int affordable =
        (int)
            Math.min(
                run.budget(CERTIFICATE_STEPS),
                CERTIFICATE_WORK / (1 + (long) cone.generators().size() * cone.ambient()));
    List<HilbertBasis.Orbit> first =
        basis.orbits().subList(0, Math.min(basis.orbits().size(), affordable / 50));
    if (first.isEmpty()) {
      return Map.of();
    }
    Prover prover = new Prover(cone, run);
    List<Optional<Certificate>> proofs =
        run.map(
            first.size(),
            i -> prover.prove(first.get(i).representative(), affordable / first.size()));
    Map<IntVector, Certificate> certificates = new HashMap<>();
    for (int i = 0; i < first.size(); i++) {
      if (proofs.get(i).isPresent()) {
        certificates.put(first.get(i).representative(), proofs.get(i).get());
      }
    }
    return certificates;
  }

  /** Rechecks a basis, or throws a {@link CheckFailedException}. Completeness is not checked. */
  public void verify(HilbertBasis basis, Map<IntVector, Certificate> certificates) {
    Audit.check(basis, certificates, frame, orbits, run);
  }

  /**
   * Proves that a vector is a basis element and no generator, or throws a {@link
   * CheckFailedException}.
   */
  public void verifyHole(IntVector vector) {
    if (frame.missingUnit().equals(Optional.of(vector))) {
      return;
    }
    Cone cone = frame.source();
    Checker.check(
        cone.generators(),
        cone.lattice(),
        vector,
        new Prover(cone, run).prove(vector, Integer.MAX_VALUE).orElseThrow());
    Audit.require(
        !orbits.isGenerator(frame.fromUser(vector)), "(" + vector.join(", ") + ") is a generator");
  }

  public List<FacetOrbit> facets() {
    return FacetSearch.orbits(frame, Tuning.DEFAULT, run);
  }

  /** The placing triangulation of the generators in their given order, modulo the cone's lines. */
  public Triangulation triangulation() {
    return TriangulationCount.of(frame.cone(), run);
  }

  /**
   * A form that is nonnegative on the cone and negative on the vector, unless the vector is inside.
   */
  public Optional<IntVector> separate(IntVector vector) {
    return Optional.ofNullable(
        Membership.of(frame.source().generators(), vector.size(), run).separate(vector));
  }

  /** Whether a vector is a sum of the generators of a pointed cone. */
  public boolean isInMonoid(IntVector vector) {
    return frame.lattice().contains(vector)
        && Monoid.contains(frame.cone(), frame.fromUser(vector), MONOID_PROGRAMS, run);
  }

  public boolean isPointed() {
    return frame.lines().rank() == 0;
  }

  /** All holes of a pointed cone, or as many as a fixed amount of work finds. */
  public HoleFamilies holes(HilbertBasis basis) {
    return basis.isNormal()
        ? new HoleFamilies(List.of(), true, true)
        : new HoleDecomposition(frame, orbits, run).families(basis);
  }

  /** A hole, or nothing if the monoid is normal. Stops as soon as one is proven. */
  public Optional<Hole> hole() {
    return new HoleSearch(frame, Tuning.DEFAULT, run).hole(orbits);
  }

  /** The first hole of a basis that is known. */
  public Optional<Hole> firstHole(HilbertBasis basis) {
    return basis
        .missingUnit()
        .or(
            () ->
                basis.orbits().stream()
                    .filter(HilbertBasis.Orbit::isHole)
                    .findFirst()
                    .map(HilbertBasis.Orbit::representative))
        .map(vector -> new Hole(vector, weights(vector)));
  }

  /**
   * At most {@code count} elements of an orbit, in lexicographic order from position {@code from}.
   */
  public List<IntVector> elements(
      IntVector representative, BigInteger size, BigInteger from, int count) {
    return orbits.page(
        new PointOrbits.PointOrbit(frame.fromUser(representative), size), from, count);
  }

  /** A nonnegative combination of the generators that gives a point of the cone. */
  public RationalVector weights(IntVector vector) {
    return new ColumnWeights(frame, run).of(vector);
  }

  @Override
  public void close() {
    run.close();
  }
}
