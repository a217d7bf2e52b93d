package org.lacuna.engine.tables.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * Cones at vertices that a change of the lattice's basis carries into each other, as it does those
 * of one orbit. They need one decomposition.
 *
 * <p>The values of a cone's normals on the lattice form a lattice of their own. Its Hermite basis
 * gives coordinates in which such cones are equal, once their normals are in the same order. They
 * are ordered by what no symmetry changes; a tie may part an orbit, which costs only time.
 *
 * @param normals in those coordinates
 */
record LikeCones(List<IntVector> normals, List<Member> members) {
  /** Longer lists are cut, so that threads can share them. */
  private static final int MOST_MEMBERS = 64;

  /**
   * One cone.
   *
   * @param basis the points that have the unit vectors as their coordinates
   * @param numerators the coordinates of its vertex, times the scale
   */
  record Member(List<IntVector> basis, IntVector numerators, BigInteger scale) {}

  static List<LikeCones> of(List<VertexCones.Corner> corners, Run run) {
    Map<List<IntVector>, List<Member>> open = new HashMap<>();
    List<LikeCones> all = new ArrayList<>();
    for (LikeCones one : run.map(corners.size(), c -> alone(corners.get(c)))) {
      List<Member> members = open.get(one.normals);
      if (members == null || members.size() == MOST_MEMBERS) {
        members = new ArrayList<>();
        open.put(one.normals, members);
        all.add(new LikeCones(one.normals, members));
      }
      members.addAll(one.members);
    }
    return all;
  }

  private static LikeCones alone(VertexCones.Corner corner) {
    int dimension = corner.normals().size();
    int[] order = order(corner);
    List<IntVector> normals = Arrays.stream(order).mapToObj(corner.normals()::get).toList();
    List<IntVector> edges = Arrays.stream(order).mapToObj(corner.edges()::get).toList();
    Lattice values = Lattice.spannedBy(IntVector.transpose(normals, dimension), dimension);
    List<IntVector> basis =
        values.basis().stream()
            .map(value -> value.combination(edges, dimension).divide(corner.scale()))
            .toList();
    return new LikeCones(
        IntVector.transpose(values.basis(), dimension),
        List.of(
            new Member(
                basis, values.coordinates(corner.numerators().valuesOf(normals)), corner.scale())));
  }

  /** By how far each edge, and each sum or difference of two, is from a lattice vector. */
  private static int[] order(VertexCones.Corner corner) {
    List<IntVector> edges = corner.edges();
    long[] colours = new long[edges.size()];
    for (int j = 0; j < colours.length && !corner.scale().equals(BigInteger.ONE); j++) {
      colours[j] += Bits.mix(-denominator(edges.get(j), corner));
      for (int k = 0; k < j; k++) {
        long pair =
            Bits.mix(
                denominator(edges.get(j).plus(edges.get(k)), corner)
                    + Bits.mix(denominator(edges.get(j).minus(edges.get(k)), corner)));
        colours[j] += pair;
        colours[k] += pair;
      }
    }
    return IntStream.range(0, colours.length)
        .boxed()
        .sorted(Comparator.comparingLong(j -> colours[j]))
        .mapToInt(j -> j)
        .toArray();
  }

  private static long denominator(IntVector numerators, VertexCones.Corner corner) {
    return corner.scale().divide(numerators.content().gcd(corner.scale())).longValue();
  }
}
