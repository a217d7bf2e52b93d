package org.lacuna.engine.cones.pyramid;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.group.SetImages;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetTable;

/**
 * The sets of generators whose cones some thread has undertaken to search, up to symmetry.
 *
 * <p>A search rests only on searches of smaller sets. So none waits for itself, and when a step
 * ends, every set here is done.
 */
public final class Searched {
  private static final int STRIPES = 64;

  /** Colouring all pairs of generators pays only in a long search, and only up to some size. */
  private static final int PLAIN_CLAIMS = 300;

  private static final int MOST_GENERATORS = 1024;

  private final PointedCone cone;
  private final int plainClaims;
  private final int mostGenerators;
  private final SetTable[] tables = new SetTable[STRIPES];
  private final long capacity;
  private final AtomicInteger claims = new AtomicInteger();
  private volatile @Nullable SetImages images;

  public Searched(PointedCone cone, Tuning tuning, Run run) {
    this(cone, Math.min(PLAIN_CLAIMS, tuning.symmetryFrom()), MOST_GENERATORS, run);
  }

  /** For a search that is known to be long. */
  public static Searched upToSymmetryAtOnce(PointedCone cone, Run run) {
    return new Searched(cone, 0, SetImages.MOST_POINTS, run);
  }

  private Searched(PointedCone cone, int plainClaims, int mostGenerators, Run run) {
    this.cone = cone;
    this.plainClaims = plainClaims;
    this.mostGenerators = mostGenerators;
    int words = Bits.words(cone.size());
    // With their slots and spare room, the tables take at most about a quarter of the memory.
    this.capacity = Math.min(1 << 22, run.memory().budget() / 4 / STRIPES / (16L * words + 16));
    Arrays.setAll(tables, stripe -> new SetTable(words));
  }

  /** Whether the caller has to search the set. */
  boolean claim(long[] generators, Run run) {
    SetImages known = images;
    if (known == null
        && claims.getAndIncrement() == plainClaims
        && !cone.symmetries().isEmpty()
        && cone.size() <= mostGenerators) {
      images = cone.setImages(run);
    }
    long[] key = known == null ? generators : known.imageOf(generators);
    SetTable table = tables[(int) Bits.mix(key[0] + 3 * key[1]) & (STRIPES - 1)];
    synchronized (table) {
      return table.size() < capacity ? table.add(key) : !table.contains(key);
    }
  }
}
