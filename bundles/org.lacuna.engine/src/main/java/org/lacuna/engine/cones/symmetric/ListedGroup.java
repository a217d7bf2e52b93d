package org.lacuna.engine.cones.symmetric;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;

/** A group as the list of its elements. One that is too large gives way to a subgroup. */
final class ListedGroup {
  private static final long MAX_ENTRIES = 40_000_000;
  private static final int SAMPLED_GENERATORS = 4;

  private final List<Permutation> elements;

  ListedGroup(List<Permutation> generators, int degree, Run run) {
    List<Permutation> listed = List.of(Permutation.identity(degree));
    List<Permutation> taken = new ArrayList<>();
    for (Permutation generator : generators) {
      taken.add(generator);
      List<Permutation> larger =
          orbit(listed.get(0), taken, Permutation::after, (int) (MAX_ENTRIES / degree), run);
      if ((long) larger.size() * degree < MAX_ENTRIES - degree) {
        listed = larger;
      } else {
        taken.remove(taken.size() - 1);
      }
    }
    this.elements = listed;
  }

  /** The orbit of a thing, or its first {@code limit} or so members. */
  static <T> List<T> orbit(
      T start,
      List<Permutation> generators,
      BiFunction<Permutation, T, T> action,
      int limit,
      Run run) {
    List<T> orbit = new ArrayList<>(List.of(start));
    Set<T> seen = new HashSet<>(orbit);
    for (int i = 0; i < orbit.size() && orbit.size() < limit; i++) {
      run.poll();
      for (Permutation generator : generators) {
        T image = action.apply(generator, orbit.get(i));
        if (seen.add(image)) {
          orbit.add(image);
        }
      }
    }
    return orbit;
  }

  static BitSet image(Permutation permutation, BitSet set) {
    BitSet image = new BitSet();
    for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
      image.set(permutation.apply(i));
    }
    return image;
  }

  int order() {
    return elements.size();
  }

  /** The distinct images of a set. */
  List<long[]> images(BitSet set) {
    return elements.stream().map(p -> image(p, set)).distinct().map(BitSet::toLongArray).toList();
  }

  /** A few random elements that keep a set and a point. They generate all such, or a subgroup. */
  List<Permutation> keeping(BitSet set, int point) {
    List<Permutation> keeping =
        elements.stream()
            .filter(p -> p.apply(point) == point && !p.isIdentity() && image(p, set).equals(set))
            .collect(Collectors.toList());
    Collections.shuffle(keeping, new Random(point));
    return keeping.subList(0, Math.min(SAMPLED_GENERATORS, keeping.size()));
  }
}
