package org.lacuna.engine;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.RationalVector;
import org.lacuna.engine.cone.ColumnWeights;
import org.lacuna.engine.cone.Frame;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.placing.Tuning;
import org.lacuna.engine.run.Progress;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.search.BasisSearch;
import org.lacuna.engine.search.HoleSearch;

/**
 * Answers questions about one cone. Every method may throw {@link CancelledException} or {@link
 * LimitException}, and gives the same answer on any number of threads.
 */
public final class Engine implements AutoCloseable {
  private final Run run;
  private final Frame frame;
  private final PointOrbits orbits;

  public Engine(Cone cone, int threads, Progress progress) {
    this.run = new Run(threads, progress);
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
    return new BasisSearch(frame, orbits, Tuning.DEFAULT, run).hilbertBasis(algorithm);
  }

  /** A hole, or nothing if the monoid is normal. Stops as soon as one is proven. */
  public Optional<Hole> hole() {
    return new HoleSearch(frame, orbits, Tuning.DEFAULT, run).hole();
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
