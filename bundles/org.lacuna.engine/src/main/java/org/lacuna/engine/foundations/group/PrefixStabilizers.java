package org.lacuna.engine.foundations.group;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * Finds the elements of a group that map a prefix of its base onto itself, by Sims's backtrack.
 *
 * <p>The search has a budget, so it may return generators of a subgroup only. Callers use symmetry
 * as a saving and must be right with any subgroup.
 */
public final class PrefixStabilizers {
  private static final int NODE_BUDGET = 20_000;

  private final StabilizerChain chain;
  private final Map<Integer, int[]> representatives = new HashMap<>();
  private int nodes;

  public PrefixStabilizers(StabilizerChain chain) {
    this.chain = chain;
  }

  /** Generators of the stabiliser of the set of the first {@code length} base points. */
  public List<Permutation> of(int length) {
    int[] prefix = IntStream.range(0, length).map(chain::basePoint).toArray();
    List<Permutation> found = new ArrayList<>(chain.generators(length));
    nodes = 0;
    for (int level = length - 1; level >= 0; level--) {
      if (chain.orbit(level).size() == 1) {
        continue;
      }
      long[] orbit =
          Bits.of(chain.degree(), chain.orbit(level).stream().mapToInt(p -> p).toArray());
      int[] representative = Permutation.orbitRepresentatives(found, chain.degree());
      Set<Integer> tried = new HashSet<>();
      for (int point : prefix) {
        if (!Bits.has(orbit, point)
            || representative[point] == representative[prefix[level]]
            || !tried.add(representative[point])) {
          continue;
        }
        Permutation element = complete(chain.toBase(level, point), level + 1, prefix);
        if (element != null) {
          found.add(element);
          representative = Permutation.orbitRepresentatives(found, chain.degree());
        }
      }
    }
    return found;
  }

  /** Multiplies by elements of the level until the prefix is mapped onto itself. */
  private @Nullable Permutation complete(Permutation partial, int level, int[] prefix) {
    if (++nodes > NODE_BUDGET || !fillsSameOrbits(partial, level, prefix)) {
      return null;
    }
    int next = level;
    while (next < prefix.length && chain.orbit(next).size() == 1) {
      next++;
    }
    if (next == prefix.length) {
      return partial;
    }
    long[] image = partial.apply(Bits.of(chain.degree(), prefix));
    for (int point : chain.orbit(next)) {
      Permutation element =
          Bits.has(image, point)
              ? complete(chain.toBase(next, point).after(partial), next + 1, prefix)
              : null;
      if (element != null) {
        return element;
      }
    }
    return null;
  }

  /** The level's elements move points within their orbits, so the counts must agree already. */
  private boolean fillsSameOrbits(Permutation partial, int level, int[] prefix) {
    int[] representative =
        representatives.computeIfAbsent(
            level, l -> Permutation.orbitRepresentatives(chain.generators(l), chain.degree()));
    int[] surplus = new int[chain.degree()];
    for (int point : prefix) {
      surplus[representative[point]]++;
      surplus[representative[partial.apply(point)]]--;
    }
    for (int point : prefix) {
      if (surplus[representative[point]] != 0) {
        return false;
      }
    }
    return true;
  }
}
