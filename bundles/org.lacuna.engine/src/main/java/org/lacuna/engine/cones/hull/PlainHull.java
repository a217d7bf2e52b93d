package org.lacuna.engine.cones.hull;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;

/** The double description method with no symmetry, for the small cones inside a pyramid. */
public final class PlainHull {
  private List<IntVector> values = new ArrayList<>();
  private SetList sets;
  private int corank;

  /**
   * Starts from a simplex. A facet on which all later generators lie is left out: it is never
   * visible, and the generator off it is off no other facet, so it never parts two neighbours.
   */
  public PlainHull(Tableau simplex, int[] later, int universe) {
    this.sets = new SetList(Bits.words(universe), simplex.dimension());
    for (int r = 0; r < simplex.dimension(); r++) {
      for (int generator : later) {
        if (simplex.row(r).signum(generator) != 0) {
          values.add(simplex.row(r));
          sets.add(Bits.of(universe, simplex.basic(r)));
          break;
        }
      }
    }
  }

  public int size() {
    return values.size();
  }

  public IntVector values(int facet) {
    return values.get(facet);
  }

  public long[] off(int facet) {
    return sets.get(facet);
  }

  public void place(int generator, Run run) {
    NeighbourScan scan = NeighbourScan.of(run);
    int[] signs = new int[size()];
    int balance = 0;
    for (int f = 0; f < signs.length; f++) {
      signs[f] = values.get(f).signum(generator);
      balance += signs[f];
    }
    int side = balance > 0 ? -1 : 1;
    Holders holders = Holders.ifTheyPay(sets);
    List<IntVector> nextValues = new ArrayList<>(2 * size());
    SetList nextSets = new SetList(sets.words(), 2 * size());
    for (int f = 0; f < signs.length; f++) {
      long[] off = sets.get(f);
      if (signs[f] == side) {
        run.poll();
        for (int g : scan.neighbours(sets, holders, off, corank + 2 - Bits.size(off))) {
          if (signs[g] == -side) {
            nextValues.add(values.get(f).eliminate(values.get(g), generator));
            nextSets.add(Bits.union(off, sets.get(g)));
          }
        }
      }
      if (signs[f] > 0) {
        Bits.add(off, generator);
      }
      if (signs[f] >= 0) {
        nextValues.add(values.get(f));
        nextSets.add(off);
      }
    }
    values = nextValues;
    sets = nextSets;
    corank++;
  }
}
