package org.lacuna.engine.pyramid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.cone.Tableau;
import org.lacuna.engine.hull.PlainHull;
import org.lacuna.engine.hull.SuffixCover;
import org.lacuna.engine.run.Run;
import org.lacuna.engine.sets.Bits;
import org.lacuna.engine.simplex.Candidates;
import org.lacuna.engine.simplex.Parallelepiped;
import org.lacuna.engine.simplex.SimplexPoints;

/**
 * One pyramid of the top level, searched for candidates by placing its own generators.
 *
 * <p>A nested pyramid has several apexes, one from each level. A point with no weight on an apex
 * lies in that pyramid's base, so in a cone placed before: only points that use every apex are
 * kept.
 *
 * <p>Generators are renumbered, and rows carry only the members and the few columns that generate
 * the lattice with them.
 */
final class Pyramid {
  private final Context context;
  private final int[] members;
  private final Tableau start;

  /**
   * What the pyramids of one step share.
   *
   * @param skipsUnitHeight whether nested pyramids of height 1 are left out
   */
  record Context(
      PointedCone cone,
      @Nullable SuffixCover cover,
      boolean skipsUnitHeight,
      Candidates candidates,
      Run run) {}

  Pyramid(Context context, long[] generators) {
    this.context = context;
    this.members = Bits.elements(generators);
    PointedCone cone = context.cone();
    int[] withUnits =
        IntStream.concat(
                Arrays.stream(members),
                IntStream.range(cone.size(), cone.size() + cone.dimension()))
            .toArray();
    Tableau wide =
        cone.tableau().onColumns(withUnits).inside(Bits.range(members.length, 0, members.length));
    if (wide.rank() != cone.dimension()) {
      throw new IllegalStateException("a pyramid is not of full dimension");
    }
    IntStream lattice =
        new Parallelepiped(wide, members.length).latticeColumns().stream().mapToInt(c -> c);
    this.start =
        wide.onColumns(IntStream.concat(IntStream.range(0, members.length), lattice).toArray());
  }

  /**
   * Searches the pyramid; its last generator is the apex, unless it is the cone's first simplex.
   */
  void search(boolean hasApex) {
    int size = members.length;
    place(start, Bits.range(size, 0, size), hasApex ? Bits.of(size, size - 1) : Bits.empty(size));
  }

  private void place(Tableau simplex, long[] generators, long[] apexes) {
    context.run().poll();
    collect(simplex, apexes);
    long[] placed = Bits.of(members.length, simplex.basis());
    int[] later = Bits.elements(Bits.minus(generators, placed));
    if (later.length == 0) {
      return;
    }
    PlainHull hull = new PlainHull(simplex, later, members.length);
    for (int i = 0; i < later.length; i++) {
      int apex = later[i];
      Bits.add(placed, apex);
      List<long[]> nested = new ArrayList<>();
      for (int f = 0; f < hull.size(); f++) {
        IntVector values = hull.values(f);
        if (values.signum(apex) < 0 && !(context.skipsUnitHeight() && values.isUnit(apex))) {
          nested.add(Bits.minus(placed, hull.off(f)));
        }
      }
      IntConsumer descend =
          n -> {
            if (!isCovered(nested.get(n))) {
              place(simplex.inside(nested.get(n)), nested.get(n), Bits.with(apexes, apex));
            }
          };
      context.run().forEach(nested.size(), i >= 8 && nested.size() >= 16, descend);
      if (i + 1 < later.length) {
        hull.place(apex, context.run());
      }
    }
  }

  private boolean isCovered(long[] generators) {
    SuffixCover cover = context.cover();
    int size = context.cone().size();
    return cover != null
        && cover.covers(
            Bits.minus(Bits.range(size, 0, size), Bits.image(generators, members, size)));
  }

  private void collect(Tableau simplex, long[] apexes) {
    context.candidates().countSimplices(1);
    for (int r = 0; r < simplex.dimension(); r++) {
      if (Bits.has(apexes, simplex.basic(r)) && simplex.row(r).isUnit(simplex.basic(r))) {
        return;
      }
    }
    SimplexPoints.collect(
        simplex,
        r -> context.cone().generators().get(members[simplex.basic(r)]),
        r -> Bits.has(apexes, simplex.basic(r)),
        context.candidates(),
        context.run());
  }
}
