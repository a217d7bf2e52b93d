package org.lacuna.engine.cones.triangulate;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.cones.hull.PlainHull;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * Counts the placing triangulation of the generators in their given order, storing no simplex.
 *
 * <p>A pyramid is triangulated as its base is, and so a cone is as its <em>core</em>: the
 * generators that take part in some linear relation. The count, and the volume in units of the
 * first simplex, depend on the core alone. Cores recur by the million, so their figures are
 * remembered.
 */
public final class TriangulationCount {
  private static final long BYTES_PER_CORE = 1000;

  private final int size;
  private final Run run;
  private final Map<BitSet, Known> cores = new ConcurrentHashMap<>();
  private final long maxCores;

  private record Known(Triangulation whole, BigInteger firstVolume) {}

  private TriangulationCount(int size, Run run) {
    this.size = size;
    this.run = run;
    this.maxCores = run.memory().budget() / BYTES_PER_CORE;
  }

  /** The triangulation modulo the cone's lines. */
  public static Triangulation of(Engine engine) {
    Run run = engine.run();
    PointedCone cone = engine.coordinates().cone();
    run.progress().phase("Triangulating");
    Tableau first = cone.tableau().onColumns(IntStream.range(0, cone.size()).toArray());
    BigInteger volume = cone.firstVolume();
    return new TriangulationCount(cone.size(), run)
        .count(first, volume, Bits.range(cone.size(), 0, cone.size()), true);
  }

  /** Moves the simplex into the members, and counts their cone. */
  private Triangulation count(Tableau outer, BigInteger outerVolume, long[] members, boolean top) {
    Tableau simplex = outer.copy();
    BigInteger volume = outerVolume;
    int[] leaving =
        IntStream.range(0, outer.dimension())
            .filter(r -> !Bits.has(members, outer.basic(r)))
            .toArray();
    for (int g : Bits.elements(Bits.minus(members, Bits.of(size, outer.basis())))) {
      for (int r : leaving) {
        if (!Bits.has(members, simplex.basic(r)) && simplex.row(r).signum(g) != 0) {
          volume = volume.multiply(simplex.row(r).get(g).abs()).divide(simplex.height(r));
          simplex.pivot(r, g);
          break;
        }
      }
    }
    int[] later = Bits.elements(Bits.minus(members, Bits.of(size, simplex.basis())));
    PlainHull hull = new PlainHull(simplex, later, size);
    long[] core = Bits.of(size, later);
    for (int f = 0; f < hull.size(); f++) {
      core = Bits.union(core, hull.off(f));
    }
    Known known = cores.get(BitSet.valueOf(core));
    if (known != null) {
      return new Triangulation(
          known.whole().simplices(),
          known.whole().volume().multiply(volume).divide(known.firstVolume()));
    }
    Triangulation whole = place(simplex, volume, hull, later, top);
    if (cores.size() < maxCores) {
      cores.put(BitSet.valueOf(core), new Known(whole, volume));
    }
    return whole;
  }

  private Triangulation place(
      Tableau simplex, BigInteger firstVolume, PlainHull hull, int[] later, boolean top) {
    BigInteger simplices = BigInteger.ONE;
    BigInteger volume = firstVolume;
    long[] placed = Bits.of(size, simplex.basis());
    for (int i = 0; i < later.length; i++) {
      run.poll();
      int apex = later[i];
      Bits.add(placed, apex);
      List<long[]> pyramids =
          IntStream.range(0, hull.size())
              .filter(f -> hull.values(f).signum(apex) < 0)
              .mapToObj(f -> Bits.minus(placed, hull.off(f)))
              .toList();
      IntFunction<Triangulation> pyramid = p -> count(simplex, firstVolume, pyramids.get(p), false);
      for (Triangulation part :
          top
              ? run.map(pyramids.size(), pyramid)
              : IntStream.range(0, pyramids.size()).mapToObj(pyramid).toList()) {
        simplices = simplices.add(part.simplices());
        volume = volume.add(part.volume());
      }
      if (i + 1 < later.length) {
        hull.place(apex, run);
      }
      if (top) {
        run.progress().advance(i + 1L, later.length);
      }
    }
    return new Triangulation(simplices, volume);
  }
}
