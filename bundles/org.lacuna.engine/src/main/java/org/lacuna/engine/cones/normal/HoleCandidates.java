package org.lacuna.engine.cones.normal;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.reduction.NarrowSimplex;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * Tells the candidates that may be holes of the basis. Each of those is itself among the
 * candidates, so a point from which a generator can be taken need not be kept. In a normal cone
 * that is all of them, so neither the memory nor a checkpoint fills with points.
 */
final class HoleCandidates implements Predicate<IntVector> {
  private static final int MOST_REMEMBERED = 1 << 20;

  private final Optional<NarrowSimplex> narrow;
  private final int capacity;

  /** The verdicts on recent points, since one may turn up in many pyramids. */
  private final Map<IntVector, Boolean> recent = new ConcurrentHashMap<>();

  private final Map<Thread, NarrowSimplex.Walk> walks = new ConcurrentHashMap<>();
  private final boolean isRepeatable;

  /** If the suspects need not be the same in each run, one test starts where the last has ended. */
  HoleCandidates(PointedCone cone, boolean isRepeatable, Run run) {
    this.isRepeatable = isRepeatable;
    this.narrow = NarrowSimplex.of(cone);
    long room = run.memory().budget() / 8 / run.threads() / (100 + 8L * cone.dimension());
    this.capacity = (int) Math.min(room, run.budget(MOST_REMEMBERED));
  }

  @Override
  public boolean test(IntVector point) {
    Boolean known = recent.get(point);
    if (known != null) {
      return known;
    }
    boolean isSuspect = !narrow.flatMap(simplex -> holdsAGenerator(simplex, point)).orElse(false);
    if (recent.size() >= capacity) {
      recent.clear();
    }
    recent.put(point, isSuspect);
    return isSuspect;
  }

  private Optional<Boolean> holdsAGenerator(NarrowSimplex simplex, IntVector point) {
    return isRepeatable
        ? simplex.holdsAGenerator(point)
        : walks
            .computeIfAbsent(Thread.currentThread(), thread -> simplex.new Walk())
            .holdsAGenerator(point);
  }
}
