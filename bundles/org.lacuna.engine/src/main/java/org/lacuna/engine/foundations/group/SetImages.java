package org.lacuna.engine.foundations.group;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * Picks for each set of points an image under a group, as a rule the same one throughout an orbit.
 *
 * <p>Each point gets a colour from how it stands to the set's members, which no symmetry changes.
 * Down a stabiliser chain, the point of least colour is then moved to each base point. A tie
 * between points that no symmetry of the set exchanges gives an orbit two images, which costs its
 * callers time and nothing else.
 */
public final class SetImages {
  private final int degree;
  private final int[][] orbits;

  /** By level and place in the orbit: an element that takes the base point there. */
  private final Permutation[][] moves;

  /** A scattered number for each orbit of pairs. */
  private final int[][] pairColours;

  public SetImages(StabilizerChain chain) {
    this.degree = chain.degree();
    int[] levels =
        IntStream.range(0, chain.length()).filter(level -> chain.orbit(level).size() > 1).toArray();
    this.orbits = new int[levels.length][];
    this.moves = new Permutation[levels.length][];
    for (int i = 0; i < levels.length; i++) {
      int level = levels[i];
      orbits[i] = chain.orbit(level).stream().mapToInt(point -> point).toArray();
      moves[i] = new Permutation[orbits[i].length];
      for (int place = 0; place < orbits[i].length; place++) {
        moves[i][place] = chain.toBase(level, orbits[i][place]).inverse();
      }
    }
    this.pairColours = SetInvariant.pairColours(chain.generators(0), degree);
  }

  public long[] imageOf(long[] set) {
    int[] source = sources(Bits.elements(set));
    long[] image = new long[set.length];
    for (int point = 0; point < degree; point++) {
      image[point >>> 6] |= (set[source[point] >>> 6] >>> source[point] & 1) << point;
    }
    return image;
  }

  /** A symmetry that takes a set to its image. */
  public Permutation toImage(long[] set) {
    return Permutation.of(sources(Bits.elements(set))).inverse();
  }

  /** The image of points that may repeat. It is in ascending order. */
  public int[] imageOf(int[] members) {
    int[] source = sources(members);
    int[] target = new int[degree];
    for (int point = 0; point < degree; point++) {
      target[source[point]] = point;
    }
    int[] image = new int[members.length];
    for (int i = 0; i < image.length; i++) {
      image[i] = target[members[i]];
    }
    Arrays.sort(image);
    return image;
  }

  /** For each point, the one that the chosen symmetry takes there. */
  private int[] sources(int[] members) {
    int[] first = new int[degree];
    for (int member : members) {
      add(first, 1, pairColours[member]);
    }
    int[] colours = first.clone();
    for (int member : members) {
      add(colours, (int) Bits.mix(first[member]), pairColours[member]);
    }

    int[] source = new int[degree];
    for (int point = 0; point < degree; point++) {
      source[point] = point;
    }
    int[] spare = first;
    for (int level = 0; level < orbits.length; level++) {
      int[] orbit = orbits[level];
      int best = 0;
      for (int place = 1; place < orbit.length; place++) {
        if (colours[source[orbit[place]]] < colours[source[orbit[best]]]) {
          best = place;
        }
      }
      if (best > 0) {
        Permutation move = moves[level][best];
        for (int point = 0; point < degree; point++) {
          spare[point] = source[move.apply(point)];
        }
        int[] swap = source;
        source = spare;
        spare = swap;
      }
    }
    return source;
  }

  private static void add(int[] to, int times, int[] from) {
    for (int i = 0; i < to.length; i++) {
      to[i] += times * from[i];
    }
  }
}
