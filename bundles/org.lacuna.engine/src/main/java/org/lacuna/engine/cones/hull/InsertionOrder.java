package org.lacuna.engine.cones.hull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * Chooses the order in which generators are placed, from the last to the first.
 *
 * <p>Covering works best when the last generators hang closely together. Closeness is read from the
 * orthogonal projection onto the linear relations among the generators, which does not depend on
 * coordinates or on the given order. Each next choice is the generator that the earlier ones leave
 * with the smallest share in the relations. Where the strongest correlations split the generators
 * into a few blocks, such as the slices of a table, one block is used up before the next. Large
 * orbits go last, since their suffixes have the most images.
 *
 * <p>Where generators are many for each dimension, covering comes too late to help. The
 * lexicographic order then keeps the hull small, and most pyramids at height 1.
 *
 * <p>Any order gives the same basis, so floating point is good enough here.
 */
public final class InsertionOrder {
  private static final int MAX_GENERATORS = 400;
  private static final int MOST_PER_DIMENSION = 8;
  private static final int STRONG_CLASSES = 3;
  private static final double EPSILON = 1e-7;

  private InsertionOrder() {}

  /**
   * An order for {@link PointedCone#reordered}, in which the first d generators are independent.
   */
  public static Permutation of(PointedCone cone, Tuning tuning, Run run) {
    boolean chooses =
        tuning.uses(Tuning.Shortcut.CHOSEN_ORDER)
            && !cone.symmetries().isEmpty()
            && cone.size() <= MAX_GENERATORS
            && cone.size() > cone.dimension() + 2;
    Permutation proposal =
        tuning.uses(Tuning.Shortcut.CHOSEN_ORDER) && isCrowded(cone)
            ? lexicographic(cone)
            : chooses ? proposal(cone, run) : Permutation.identity(cone.size());
    PointedCone proposed = cone.reordered(proposal);
    return proposal.after(Permutation.of(proposed.tableau().basisFirst(cone.size())));
  }

  /** Whether it is the cone over a polytope with many points for each dimension. */
  static boolean isCrowded(PointedCone cone) {
    return cone.size() > MOST_PER_DIMENSION * cone.dimension() && cone.grading().isPresent();
  }

  private static Permutation lexicographic(PointedCone cone) {
    return Permutation.of(
        IntStream.range(0, cone.size())
            .boxed()
            .sorted(Comparator.comparing(cone.generators()::get))
            .mapToInt(g -> g)
            .toArray());
  }

  private static Permutation proposal(PointedCone cone, Run run) {
    int size = cone.size();
    double[][] relations = relations(cone);
    int[] block = blocks(relations);
    double[] share = IntStream.range(0, size).mapToDouble(g -> relations[g][g]).toArray();
    int[] representative = Permutation.orbitRepresentatives(cone.symmetries(), size);
    int[] orbitSize = new int[size];
    for (int first : representative) {
      orbitSize[first]++;
    }
    Deque<Integer> last = new ArrayDeque<>();
    while (last.size() < size - cone.dimension()) {
      run.poll();
      int best = -1;
      double bestScore = 0;
      for (int g = size - 1; g >= 0; g--) {
        double score =
            4.0 * orbitSize[representative[g]]
                + (!last.isEmpty() && block[g] == block[last.getFirst()] ? 2 : 0)
                - relations[g][g] / share[g];
        if (relations[g][g] > EPSILON && (best < 0 || score > bestScore + EPSILON)) {
          best = g;
          bestScore = score;
        }
      }
      if (best < 0) {
        break;
      }
      last.addFirst(best);
      project(relations, relations[best].clone(), relations[best][best]);
    }
    return Permutation.of(
        IntStream.concat(
                IntStream.range(0, size).filter(g -> !last.contains(g)),
                last.stream().mapToInt(g -> g))
            .toArray());
  }

  /** The orthogonal projection onto the kernel of the matrix of generators. */
  private static double[][] relations(PointedCone cone) {
    int size = cone.size();
    double[][] projection = new double[size][size];
    for (int g = 0; g < size; g++) {
      projection[g][g] = 1;
    }
    for (int r = 0; r < cone.dimension(); r++) {
      IntVector row = cone.tableau().row(r);
      double[] image = new double[size];
      for (int g = 0; g < size; g++) {
        if (row.signum(g) != 0) {
          add(image, row.get(g).doubleValue(), projection[g]);
        }
      }
      double square = 0;
      for (double entry : image) {
        square += entry * entry;
      }
      project(projection, image, square);
    }
    return projection;
  }

  private static void project(double[][] matrix, double[] away, double square) {
    for (int i = 0; i < matrix.length; i++) {
      add(matrix[i], -away[i] / square, away);
    }
  }

  private static void add(double[] to, double factor, double[] from) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * from[i];
    }
  }

  /** The coarsest proper partition that some of the strongest negative correlations connect. */
  private static int[] blocks(double[][] relations) {
    int size = relations.length;
    NavigableSet<Long> strongest = new TreeSet<>();
    for (double[] row : relations) {
      for (double entry : row) {
        if (entry < -EPSILON
            && strongest.add(rounded(entry))
            && strongest.size() > STRONG_CLASSES) {
          strongest.pollLast();
        }
      }
    }
    List<Long> classes = List.copyOf(strongest);
    int[] best = new int[size];
    int fewest = (int) Math.sqrt(size) + 1;
    for (int chosen = 1; chosen < 1 << classes.size(); chosen++) {
      int[] block = new int[size];
      int count = 0;
      for (int g = 0; g < size; g++) {
        if (block[g] == 0) {
          flood(relations, classes, chosen, block, g, ++count);
        }
      }
      if (count > 1 && count < fewest) {
        fewest = count;
        best = block;
      }
    }
    return best;
  }

  private static void flood(
      double[][] relations, List<Long> classes, int chosen, int[] block, int from, int number) {
    block[from] = number;
    for (int g = 0; g < block.length; g++) {
      int kind =
          block[g] == 0 && relations[from][g] < 0
              ? classes.indexOf(rounded(relations[from][g]))
              : -1;
      if (kind >= 0 && (chosen >> kind & 1) != 0) {
        flood(relations, classes, chosen, block, g, number);
      }
    }
  }

  private static long rounded(double entry) {
    return Math.round(entry * 1_000_003);
  }
}
