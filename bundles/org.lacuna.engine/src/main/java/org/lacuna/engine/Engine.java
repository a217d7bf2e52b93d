package org.lacuna.engine;

import java.math.BigInteger;
import java.util.List;
import org.lacuna.engine.cones.cone.ColumnWeights;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;

/**
 * One cone, made ready for questions: in lattice coordinates, with its group, threads and
 * checkpoints. Each question is a package of its own, which takes an engine.
 *
 * <p>Every question may throw {@link CancelledException} or {@link LimitException}, and has the
 * same answer on any number of threads.
 */
public final class Engine implements AutoCloseable {

  private final Run run;
  private final LatticeCoordinates coordinates;
  private final Checkpoints checkpoints;
  private final PointOrbits orbits;

  public Engine(Cone cone, int threads, Progress progress) {
    this(cone, Resources.local(threads), progress);
  }

  public Engine(Cone cone, Resources resources, Progress progress) {
    this.run = resources.start(progress);
    this.checkpoints = resources.checkpoints();
    try {
      progress.phase("Preparing the cone");
      this.coordinates = new LatticeCoordinates(cone, run);
      this.orbits = new PointOrbits(coordinates, run);
    } catch (RuntimeException | Error e) {
      run.close();
      throw e;
    }
  }

  public Run run() {
    return run;
  }

  public LatticeCoordinates coordinates() {
    return coordinates;
  }

  public PointOrbits orbits() {
    return orbits;
  }

  public Checkpoints checkpoints() {
    return checkpoints;
  }

  public int dimension() {
    return coordinates.lattice().rank();
  }

  /** The order of the group, as it acts on the cone's span. */
  public BigInteger groupOrder() {
    return orbits.groupOrder();
  }

  public boolean isPointed() {
    return coordinates.lines().rank() == 0;
  }

  /**
   * At most {@code count} elements of an orbit, in lexicographic order from position {@code from}.
   */
  public List<IntVector> elements(
      IntVector representative, BigInteger size, BigInteger from, int count) {
    return orbits.page(
        new PointOrbits.PointOrbit(coordinates.fromUser(representative), size), from, count);
  }

  /** A nonnegative combination of the generators that gives a point of the cone. */
  public RationalVector weights(IntVector vector) {
    return new ColumnWeights(coordinates, run).of(vector);
  }

  @Override
  public void close() {
    run.close();
  }
}
