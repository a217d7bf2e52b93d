package org.lacuna.engine.foundations.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lacuna.engine.foundations.sets.Bits;

/** A number for each set of points that is the same throughout an orbit, and seldom for two. */
public final class SetInvariant {
  /** Past this degree the pairs of points are too many to colour. */
  private static final int MOST_POINTS = 1024;

  private final int[] pointOrbits;
  private final int[][] pairColours;

  public SetInvariant(List<Permutation> group, int degree) {
    this.pointOrbits = Permutation.orbitRepresentatives(group, degree);
    this.pairColours =
        group.isEmpty() || degree > MOST_POINTS ? new int[0][] : pairColours(group, degree);
  }

  /** A scattered number for each orbit of pairs. */
  static int[][] pairColours(List<Permutation> group, int degree) {
    List<Permutation> onPairs = new ArrayList<>();
    for (Permutation move : group) {
      onPairs.add(
          Permutation.of(
              degree * degree,
              pair -> move.apply(pair / degree) * degree + move.apply(pair % degree)));
    }
    int[] representative = Permutation.orbitRepresentatives(onPairs, degree * degree);
    int[][] colours = new int[degree][degree];
    for (int pair = 0; pair < representative.length; pair++) {
      colours[pair / degree][pair % degree] = (int) Bits.mix(representative[pair]);
    }
    return colours;
  }

  /**
   * The same numbers. In a transitive group each pair has an image that starts with the point 0,
   * and the chain has the way there.
   */
  static int[][] pairColours(StabilizerChain chain) {
    int degree = chain.degree();
    if (chain.length() == 0 || chain.orbit(0).size() < degree) {
      return pairColours(chain.generators(0), degree);
    }
    int[] orbits = Permutation.orbitRepresentatives(chain.generators(1), degree);
    int[] byOrbit = new int[degree];
    Permutation toBase = chain.toBase(0, 0);
    for (int second = degree - 1; second >= 0; second--) {
      byOrbit[orbits[toBase.apply(second)]] = (int) Bits.mix(second);
    }
    int[] atBase = new int[degree];
    Arrays.setAll(atBase, point -> byOrbit[orbits[point]]);
    int[][] colours = new int[degree][];
    Arrays.setAll(colours, first -> chain.toBase(0, first).pull(atBase));
    return colours;
  }

  public long of(long[] set) {
    int[] members = Bits.elements(set);
    long sum = 0;
    for (int member : members) {
      long colour = pointOrbits[member];
      if (pairColours.length > 0) {
        int[] row = pairColours[member];
        for (int other : members) {
          colour += row[other];
        }
      }
      sum += Bits.mix(colour);
    }
    return Bits.mix(sum);
  }
}
