package org.lacuna.engine.foundations.group;

import java.io.Serializable;
import java.util.List;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;
import org.lacuna.engine.foundations.sets.SetTable;

/** The action of some permutations on packed sets, by a table look-up for each byte. */
public final class SetAction implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int universe;
  private final List<Permutation> generators;
  private final long[][] tables;

  /** Hears of each new set of an orbit: it is the image of an earlier one under a generator. */
  public interface Trail {
    void reached(int parent, int generator);
  }

  public SetAction(List<Permutation> generators, int universe) {
    this.universe = universe;
    this.generators = List.copyOf(generators);
    this.tables =
        Bits.words(universe) == 2
            ? generators.stream().map(this::table).toArray(long[][]::new)
            : new long[0][];
  }

  private long[] table(Permutation permutation) {
    long[] table = new long[16 * 256 * 2];
    for (int entry = 0; entry < 256 * ((universe + 7) / 8); entry++) {
      int point = (entry >>> 8) * 8 + Integer.numberOfTrailingZeros(entry & 255);
      if ((entry & 255) == 0 || point >= universe) {
        continue;
      }
      int without = entry & (entry - 1);
      table[2 * entry] = table[2 * without];
      table[2 * entry + 1] = table[2 * without + 1];
      table[2 * entry + (permutation.apply(point) >>> 6)] |= 1L << permutation.apply(point);
    }
    return table;
  }

  public List<Permutation> generators() {
    return generators;
  }

  public boolean isTrivial() {
    return generators.isEmpty();
  }

  /** The image of a list's set under one generator; {@code buffer} may be used to hold it. */
  public long[] image(int generator, SetList sets, int index, long[] buffer) {
    if (tables.length == 0) {
      return generators.get(generator).apply(sets.get(index));
    }
    long[] table = tables[generator];
    long low = 0;
    long high = 0;
    int at = 0;
    for (long rest = sets.data()[2 * index]; rest != 0; rest >>>= 8, at += 512) {
      int entry = at + 2 * (int) (rest & 255);
      low |= table[entry];
      high |= table[entry + 1];
    }
    at = 8 * 512;
    for (long rest = sets.data()[2 * index + 1]; rest != 0; rest >>>= 8, at += 512) {
      int entry = at + 2 * (int) (rest & 255);
      low |= table[entry];
      high |= table[entry + 1];
    }
    buffer[0] = low;
    buffer[1] = high;
    return buffer;
  }

  /** Adds the orbit of a set to a table of whole orbits, and tells whether it was new. */
  public boolean addOrbit(long[] set, SetTable table, Run run) {
    return addOrbit(set, table, Integer.MAX_VALUE, (parent, generator) -> {}, run);
  }

  /** The same, stopping once the table has more than {@code limit} sets. */
  public boolean addOrbit(long[] set, SetTable table, int limit, Trail trail, Run run) {
    int start = table.size();
    if (!table.add(set)) {
      return false;
    }
    long[] buffer = new long[2];
    for (int i = start; i < table.size() && table.size() <= limit; i++) {
      if ((i & 1023) == 1023) {
        run.poll();
      }
      for (int g = 0; g < generators.size(); g++) {
        if (table.add(image(g, table.sets(), i, buffer))) {
          trail.reached(i, g);
        }
      }
    }
    return true;
  }
}
