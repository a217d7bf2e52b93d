package org.lacuna.engine.cones.cone;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;

/** What the zero pattern of a cone's first tableau says about the whole cone. */
public final class Structure {
  private Structure() {}

  /**
   * Whether the tableau is series-parallel: it can be taken apart by deleting lines that are zero,
   * have a single entry, or repeat another up to sign. None of those steps changes whether a matrix
   * of 0, 1 and -1 is totally unimodular. So every simplex has volume 1, and the cone has no holes.
   */
  public static boolean isSeriesParallel(PointedCone cone) {
    List<IntVector> lines = new ArrayList<>();
    for (int r = 0; r < cone.dimension(); r++) {
      IntVector row = cone.tableau().row(r).slice(0, cone.size());
      if (!IntStream.range(0, cone.size()).allMatch(g -> row.signum(g) == 0 || row.isUnit(g))) {
        return false;
      }
      lines.add(row);
    }
    int length = cone.size();
    for (int idle = 0; idle < 2 && !lines.isEmpty(); ) {
      List<IntVector> kept =
          lines.stream()
              .filter(line -> line.dot(line).compareTo(BigInteger.ONE) > 0)
              .map(line -> line.signum(line.leadingIndex()) < 0 ? line.negate() : line)
              .distinct()
              .toList();
      idle = kept.size() == lines.size() ? idle + 1 : 0;
      lines = IntVector.transpose(kept, length);
      length = kept.size();
    }
    return lines.isEmpty();
  }

  /**
   * The summands with more generators than dimensions, if the cone and its lattice are a direct
   * sum. Then every basis element lies in one summand. Otherwise, nothing.
   */
  public static List<int[]> summands(PointedCone cone) {
    List<BitSet> parts = new ArrayList<>();
    for (int r = 0; r < cone.dimension(); r++) {
      BitSet part = new BitSet();
      for (int g = 0; g < cone.size(); g++) {
        part.set(g, cone.tableau().row(r).signum(g) != 0);
      }
      List<BitSet> touching = parts.stream().filter(part::intersects).toList();
      touching.forEach(part::or);
      parts.removeAll(touching);
      parts.add(part);
    }
    if (parts.stream().filter(part -> part.cardinality() > 1).count() < 2) {
      return List.of();
    }
    List<IntVector> lattices =
        parts.stream()
            .flatMap(
                part ->
                    Lattice.spannedBy(
                        part.stream().mapToObj(cone.generators()::get).toList(), cone.dimension())
                        .saturation()
                        .basis()
                        .stream())
            .toList();
    boolean splits =
        Lattice.spannedBy(lattices, cone.dimension()).isEverything()
            && parts.stream()
                .allMatch(
                    part ->
                        part.cardinality() > 1
                            || cone.generators()
                                .get(part.nextSetBit(0))
                                .content()
                                .equals(BigInteger.ONE));
    return splits
        ? parts.stream()
            .filter(part -> part.cardinality() > 1)
            .map(part -> part.stream().toArray())
            .toList()
        : List.of();
  }
}
