package org.lacuna.engine.foundations.group;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.run.Run;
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
  /** Images need a table of all pairs of points, which is too large for more. */
  public static final int MOST_POINTS = 4096;

  private final int degree;
  private final BigInteger order;
  private final int[][] orbits;

  /** By level and place in the orbit: an element that takes the base point there. */
  private final Permutation[][] moves;

  /** A scattered number for each orbit of pairs. */
  private final int[][] pairColours;

  public SetImages(StabilizerChain chain) {
    this.degree = chain.degree();
    this.order = chain.order();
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
    this.pairColours = SetInvariant.pairColours(chain);
  }

  public BigInteger groupOrder() {
    return order;
  }

  public long[] imageOf(long[] set) {
    int[] source = sources(Bits.elements(set));
    long[] image = new long[set.length];
    for (int point = 0; point < degree; point++) {
      image[point >>> 6] |= (set[source[point] >>> 6] >>> source[point] & 1) << point;
    }
    return image;
  }

  /** The one image that all sets of an orbit get, and the order of a set's stabiliser. */
  public record Canonical(BitSet image, BigInteger stabiliser) {}

  /** An image on the way, with its points' colours and the number of ways that lead to it. */
  private record Branch(int[] colours, BigInteger ways) {}

  /** Follows every tie. The ways that end in one image are a coset of the stabiliser. */
  public Canonical canonical(long[] set, Run run) {
    Map<BitSet, Branch> branches =
        Map.of(BitSet.valueOf(set), new Branch(colours(Bits.elements(set)), BigInteger.ONE));
    for (int level = 0; level < orbits.length; level++) {
      int least = Integer.MAX_VALUE;
      for (Branch branch : branches.values()) {
        for (int point : orbits[level]) {
          least = Math.min(least, branch.colours()[point]);
        }
      }
      Map<BitSet, Branch> next = new HashMap<>();
      for (Map.Entry<BitSet, Branch> branch : branches.entrySet()) {
        run.poll();
        for (int place = 0; place < orbits[level].length; place++) {
          if (branch.getValue().colours()[orbits[level][place]] == least) {
            BitSet image = new BitSet(degree);
            int[] colours = new int[degree];
            for (int point = 0; point < degree; point++) {
              int source = moves[level][place].apply(point);
              colours[point] = branch.getValue().colours()[source];
              image.set(point, branch.getKey().get(source));
            }
            next.merge(
                image,
                new Branch(colours, branch.getValue().ways()),
                (one, other) -> new Branch(one.colours(), one.ways().add(other.ways())));
          }
        }
      }
      branches = next;
    }
    Map.Entry<BitSet, Branch> chosen =
        Collections.min(
            branches.entrySet(),
            Comparator.comparing(branch -> branch.getKey().toLongArray(), Arrays::compare));
    return new Canonical(chosen.getKey(), chosen.getValue().ways());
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

  private int[] colours(int[] members) {
    int[] first = new int[degree];
    for (int member : members) {
      add(first, 1, pairColours[member]);
    }
    int[] colours = first.clone();
    for (int member : members) {
      add(colours, (int) Bits.mix(first[member]), pairColours[member]);
    }

    return colours;
  }

  /** For each point, the one that the chosen symmetry takes there. */
  private int[] sources(int[] members) {
    int[] colours = colours(members);
    int[] source = new int[degree];
    for (int point = 0; point < degree; point++) {
      source[point] = point;
    }
    int[] spare = new int[degree];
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
