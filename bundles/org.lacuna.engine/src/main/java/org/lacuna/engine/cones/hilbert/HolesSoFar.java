package org.lacuna.engine.cones.hilbert;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.reduction.Differences;
import org.lacuna.engine.cones.reduction.NarrowSimplex;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;

/**
 * What a search that was stopped has proven. A point of the cone from which no generator can be
 * taken is a hole, whether or not it is irreducible.
 */
public final class HolesSoFar {
  private static final int MOST_TESTED = 20_000;
  private static final int MOST_HOLES = 100;

  private volatile @Nullable LatticeCoordinates searched;
  private volatile @Nullable Candidates candidates;

  void watch(LatticeCoordinates coordinates, Candidates found) {
    searched = coordinates;
    candidates = found;
  }

  /**
   * Holes of different orbits among the lightest candidates, as many as are proven in the given
   * time. That time starts once those are chosen, which can take longer among millions.
   */
  public List<IntVector> holes(Duration time) {
    LatticeCoordinates coordinates = searched;
    Candidates found = candidates;
    candidates = null;
    if (coordinates == null || found == null) {
      return List.of();
    }
    NavigableMap<BigInteger, List<IntVector>> lightest = new TreeMap<>();
    int count = 0;
    for (IntVector point : found.points()) {
      lightest
          .computeIfAbsent(coordinates.weight().dot(point), weight -> new ArrayList<>())
          .add(point);
      if (++count > MOST_TESTED) {
        List<IntVector> heaviest = lightest.lastEntry().getValue();
        heaviest.remove(heaviest.size() - 1);
        lightest.remove(lightest.lastKey(), List.of());
      }
    }
    List<IntVector> points = lightest.values().stream().flatMap(List::stream).toList();
    long end = System.nanoTime() + time.toNanos();
    try (Run run = new Run(1, Progress.until(() -> System.nanoTime() - end > 0))) {
      return prove(coordinates, points, run);
    }
  }

  private static List<IntVector> prove(
      LatticeCoordinates coordinates, List<IntVector> points, Run run) {
    Set<IntVector> holes = new LinkedHashSet<>();
    try {
      PointedCone cone = coordinates.cone();
      PointOrbits orbits = new PointOrbits(coordinates, run);
      Optional<NarrowSimplex> narrow = NarrowSimplex.of(cone);
      for (int i = 0; i < points.size() && holes.size() < MOST_HOLES; i++) {
        run.poll();
        IntVector point = points.get(i);
        if (!narrow.flatMap(simplex -> simplex.holdsAGenerator(point)).orElse(false)
            && cone.generators().stream()
                .noneMatch(new Differences(cone, point, run)::staysInside)) {
          holes.add(coordinates.toUser(orbits.orbitOf(point).least()));
        }
      }
    } catch (CancelledException e) {
      return List.copyOf(holes);
    }
    return List.copyOf(holes);
  }
}
