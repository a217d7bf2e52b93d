package org.lacuna.engine.foundations.group;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;

/**
 * The orbit of a vector under a group that permutes its entries, as a tree that is never built.
 *
 * <p>A node at depth i stands for the images with given entries at the first i base points. It
 * holds vectors with those entries, whose orbits under the level's subgroup make up exactly those
 * images, each with the number of cosets that lead to it. So leaves come in lexicographic order of
 * the base, each once, a leaf's count is the order of the stabiliser, and the size of a subtree is
 * known without a visit.
 */
public final class OrbitTree {
  private final StabilizerChain chain;
  private final Map<IntVector, BigInteger> root;
  private final Run run;

  /** The least element of an orbit, and how many group elements fix it. */
  public record Least(IntVector vector, BigInteger stabilizerOrder) {}

  /** Chooses the branches of a search. */
  public interface Guide {
    /** Whether to enter the branch with this entry at a base point, reached by so many elements. */
    boolean enters(int point, BigInteger entry, Supplier<BigInteger> groupElements);
  }

  public OrbitTree(StabilizerChain chain, IntVector vector, Run run) {
    this.chain = chain;
    this.root = Map.of(vector, BigInteger.ONE);
    this.run = run;
  }

  public Least least() {
    return descend(false);
  }

  /**
   * An element that depends on the orbit alone. It is much quicker to find than the least one where
   * the base comes late to entries that early base points have already fixed.
   */
  public IntVector canonical() {
    return descend(true).vector();
  }

  private Least descend(boolean looksAhead) {
    // Most entries of a sparse vector tie for the least, and few for the greatest.
    int direction = looksAhead ? -1 : 1;
    Map<IntVector, BigInteger> node = root;
    for (int level = 0; level < chain.length(); level++) {
      List<Integer> orbit = chain.orbit(level);
      if (node.size() == 1 && orbit.size() == 1) {
        continue;
      }
      IntVector best = node.keySet().iterator().next();
      int bestPoint = orbit.get(0);
      for (IntVector vector : node.keySet()) {
        for (int point : orbit) {
          if (direction * vector.compareAt(point, best, bestPoint) < 0) {
            best = vector;
            bestPoint = point;
          }
        }
      }
      node = child(node, level, best.slice(bestPoint, bestPoint + 1));
      if (looksAhead && node.size() > 1) {
        keepLeastOnFixedPoints(node, level + 1);
      }
    }
    Map.Entry<IntVector, BigInteger> leaf = node.entrySet().iterator().next();
    return new Least(leaf.getKey(), leaf.getValue());
  }

  private void keepLeastOnFixedPoints(Map<IntVector, BigInteger> node, int level) {
    List<Permutation> group = chain.generators(level);
    int[] fixed =
        IntStream.range(0, chain.degree())
            .filter(point -> group.stream().allMatch(p -> p.apply(point) == point))
            .toArray();
    IntVector least = Collections.min(node.keySet().stream().map(v -> v.select(fixed)).toList());
    node.keySet().removeIf(vector -> !vector.select(fixed).equals(least));
  }

  /** Visits leaves in order until the goal accepts one, and tells whether it did. */
  public boolean search(Guide guide, Predicate<IntVector> goal) {
    return search(root, 0, guide, goal);
  }

  private boolean search(
      Map<IntVector, BigInteger> start, int from, Guide guide, Predicate<IntVector> goal) {
    Map<IntVector, BigInteger> node = start;
    for (int level = from; level < chain.length(); level++) {
      NavigableMap<BigInteger, BigInteger> cosets = new TreeMap<>();
      for (Map.Entry<IntVector, BigInteger> held : node.entrySet()) {
        for (int point : chain.orbit(level)) {
          cosets.merge(held.getKey().get(point), held.getValue(), BigInteger::add);
        }
      }
      int below = level + 1;
      for (Map.Entry<BigInteger, BigInteger> branch : cosets.entrySet()) {
        boolean enters =
            guide.enters(
                chain.basePoint(level),
                branch.getKey(),
                () -> branch.getValue().multiply(chain.order(below)));
        boolean last = branch.getKey().equals(cosets.lastKey());
        if (!enters) {
          if (last) {
            return false;
          }
          continue;
        }
        Map<IntVector, BigInteger> child =
            child(node, level, IntVector.of(List.of(branch.getKey())));
        if (last) {
          node = child; // The last branch continues this loop, which keeps the stack shallow.
        } else if (search(child, below, guide, goal)) {
          return true;
        }
      }
    }
    return goal.test(node.keySet().iterator().next());
  }

  private Map<IntVector, BigInteger> child(
      Map<IntVector, BigInteger> node, int level, IntVector entry) {
    Map<IntVector, BigInteger> child = new HashMap<>();
    List<Integer> orbit = chain.orbit(level);
    for (int point : orbit) {
      run.poll();
      Permutation there = null;
      for (Map.Entry<IntVector, BigInteger> held : node.entrySet()) {
        IntVector vector = held.getKey();
        if (vector.compareAt(point, entry, 0) != 0) {
          continue;
        }
        if (there == null && point != orbit.get(0)) {
          there = chain.toBase(level, point).inverse();
        }
        child.merge(there == null ? vector : there.pull(vector), held.getValue(), BigInteger::add);
      }
    }
    return child;
  }
}
