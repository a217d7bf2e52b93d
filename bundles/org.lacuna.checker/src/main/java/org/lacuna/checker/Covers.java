package org.lacuna.checker;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Lemma 5: what symmetry spares the placing of all generators. X(k) is those from number k on. */
final class Covers {
  private final Group group;
  private final int generators;
  private final Map<Integer, Family> images = new ConcurrentHashMap<>();

  Covers(Group group, int generators) {
    this.group = group;
    this.generators = generators;
  }

  private List<Subset> imagesOfSuffix(int k, List<int[]> maps) {
    Subset suffix = Subset.of(generators, g -> g >= k);
    return Group.orbit(suffix, maps, Subset::image, new HashSet<>(), Group.LARGEST_ORBIT);
  }

  /** Whether a set contains an image of X(k). */
  boolean hasImage(int k, Subset set) {
    return images
        .computeIfAbsent(k, absent -> new Family(imagesOfSuffix(k, group.permutations), generators))
        .any(Family.Near.inside(set), image -> true);
  }

  /** The test of whether all images of a set under a step's group are dead after step k. */
  Predicate<Subset> deadAfter(int k, List<int[]> stepGroup) {
    images.keySet().removeIf(step -> step <= k);
    Map<Integer, List<Subset>> suffixes = new ConcurrentHashMap<>();
    return off -> {
      // An image of X(j) contains one of each later suffix.
      for (int j = k + 1; j < generators && !hasImage(j, off); j++) {
        for (Subset suffix :
            suffixes.computeIfAbsent(j + 1, next -> imagesOfSuffix(next, stepGroup))) {
          if (!hasImage(j, off.plus(suffix))) {
            return false;
          }
        }
      }
      return true;
    };
  }
}
