package org.lacuna.engine.cones.simplex;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.ReducedBasis;
import org.lacuna.engine.foundations.run.Run;

/** Cuts a large simplex at low lattice points, again and again, until its parts can be listed. */
public final class Subdivision {
  /** Past this volume a simplex is cut even where that adds to the total. */
  private static final long LARGEST_LISTED = 1L << 28;

  /** The greatest share of the volume that any other cut may leave. */
  private static final double WORTH_CUTTING = 0.875;

  private static final int PARTS_PER_THREAD = 512;

  private Subdivision() {}

  /**
   * Hands out, on any thread, each point that it cuts at and each part. Parts of at most the given
   * volume stay whole.
   */
  static void of(
      Simplex whole, long small, Consumer<IntVector> points, Consumer<Simplex> parts, Run run) {
    for (Deque<Simplex> stack = new ArrayDeque<>(List.of(whole)); !stack.isEmpty(); ) {
      List<Simplex> round = new ArrayList<>();
      while (!stack.isEmpty() && round.size() < PARTS_PER_THREAD * run.threads()) {
        round.add(stack.pop());
      }
      for (Simplex smaller :
          run.flatMap(round.size(), i -> cut(round.get(i), small, points, parts, run))) {
        stack.push(smaller);
      }
    }
  }

  private static List<Simplex> cut(
      Simplex simplex, long small, Consumer<IntVector> points, Consumer<Simplex> parts, Run run) {
    double volume = simplex.volume().doubleValue();
    if (volume > small) {
      ReducedBasis reduced = new ReducedBasis(simplex.basis(), run::poll);
      Optional<IntVector> low = lowPoint(reduced, simplex.volume());
      if (low.isPresent()) {
        points.accept(simplex.point(low.get()));
        return new Simplex(simplex.corners(), reduced.vectors(), simplex.volume()).cutAt(low.get());
      }
    }
    parts.accept(simplex);
    return List.of();
  }

  /** Whether some cut is known to lower the total volume. */
  static boolean shrinks(Simplex simplex, Run run) {
    return LowPoint.find(
            new ReducedBasis(simplex.basis(), run::poll), simplex.volume(), WORTH_CUTTING)
        .isPresent();
  }

  /**
   * The numerators of a point to cut at, from a basis of the lattice in numerators over the volume.
   */
  public static Optional<IntVector> lowPoint(ReducedBasis basis, BigInteger volume) {
    return LowPoint.find(
        basis,
        volume,
        volume.doubleValue() > LARGEST_LISTED ? Double.POSITIVE_INFINITY : WORTH_CUTTING);
  }
}
