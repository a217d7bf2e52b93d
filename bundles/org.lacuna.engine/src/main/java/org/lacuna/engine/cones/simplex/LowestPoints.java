package org.lacuna.engine.cones.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lacuna.engine.foundations.sets.Dominance;

/**
 * The points of a parallelepiped whose numerators have the least sums, as summands of the others.
 */
final class LowestPoints {
  private static final int MOST = 1 << 14;

  private final int wanted;
  private final List<Point> points = new ArrayList<>();
  private final Dominance irreducible;

  private long ceiling;
  private long[] doubled = {};
  private long[] lowest = {};

  private record Point(long[] numerators, long sum) implements Comparable<Point> {
    @Override
    public int compareTo(Point other) {
      return Long.compare(sum, other.sum);
    }
  }

  LowestPoints(int dimension, long denominator, double volume) {
    this.wanted = (int) Math.min(MOST, 4 + volume / 24);
    this.irreducible = new Dominance(dimension);
    // A reducible point has a summand of at most half its sum, and few points are near the far
    // corner.
    this.ceiling = (long) (denominator * (0.5 + 0.3 * dimension));
  }

  void offer(long[] point, long sum) {
    if (sum < ceiling) {
      points.add(new Point(point.clone(), sum));
      if (points.size() >= 2 * wanted) {
        Collections.sort(points);
        points.subList(wanted, points.size()).clear();
        ceiling = points.get(wanted - 1).sum();
      }
    }
  }

  /** Ends the offers. */
  void settle() {
    Collections.sort(points);
    doubled = new long[points.size()];
    lowest = points.isEmpty() ? lowest : points.get(0).numerators();
    for (Point point : points) {
      if (irreducible.below(point.numerators()) < 0) {
        doubled[irreducible.size()] = 2 * point.sum();
        irreducible.add(point.numerators());
      }
    }
  }

  /** Whether the point lies above one of at most half its sum. */
  boolean reduces(long[] point, long sum) {
    if (doubled.length == 0 || sum < doubled[0]) {
      return false;
    }
    if (Dominance.isBelow(lowest, point)) {
      return true;
    }
    // Doubled sums are even, so the search never hits one, and counts those of at most half.
    int light = -Arrays.binarySearch(doubled, 0, irreducible.size(), sum | 1) - 1;
    return light > 0 && irreducible.below(point, 0, light) >= 0;
  }
}
