package org.lacuna.engine.cones.hull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.SetInvariant;
import org.lacuna.engine.foundations.group.SetOrbits;
import org.lacuna.engine.foundations.group.StabilizerChain;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.SetList;
import org.lacuna.engine.foundations.sets.SetTable;

/**
 * Sorts facets into orbits under a stage's group. A facet is the set of placed generators off it.
 */
public final class FacetSorter {
  private final FacetValues values;
  private final SetInvariant invariant;
  private final List<Transporter> transporters;
  private final SetOrbits fixing;

  /**
   * Whole orbits.
   *
   * @param representatives one facet of each
   * @param negative all facets that are negative on the next generator
   * @param count the number of all facets, also of those that the generator lies on
   */
  public record Sorted(SetList representatives, SetList negative, SetList positive, long count) {}

  public FacetSorter(PointedCone cone, Stage stage, Run run) {
    StabilizerChain chain = StepSymmetry.chain(stage.group(), stage.step(), cone, run);
    this.values = new FacetValues(cone, stage.step());
    this.invariant = new SetInvariant(stage.group(), cone.size());
    this.transporters = StepSymmetry.transporters(chain);
    this.fixing = new SetOrbits(chain, 1);
  }

  /** The orbits that some facets lie in. */
  public Sorted sort(SetList seeds, Run run) {
    // Only seeds with one invariant can share an orbit, so a table holds about one orbit at a time.
    Map<Long, List<long[]>> alike = new LinkedHashMap<>();
    for (int i = 0; i < seeds.size(); i++) {
      long[] seed = seeds.get(i);
      alike.computeIfAbsent(invariant.of(seed), key -> new ArrayList<>(1)).add(seed);
    }
    SetList representatives = new SetList(seeds.words(), alike.size());
    SetList negative = new SetList(seeds.words(), 0);
    SetList positive = new SetList(seeds.words(), 0);
    SetTable table = new SetTable(seeds.words());
    long count = 0;
    for (List<long[]> group : alike.values()) {
      run.poll();
      table.clear();
      for (long[] seed : group) {
        if (!table.contains(seed)) {
          representatives.add(seed);
          addOrbit(seed, table, negative, positive, run);
        }
      }
      count += table.size();
    }
    return new Sorted(representatives, negative, positive, count);
  }

  /** The sign on the next generator is the same throughout an orbit of its stabiliser. */
  private void addOrbit(long[] seed, SetTable table, SetList negative, SetList positive, Run run) {
    IntVector facet = values.of(seed);
    for (Transporter transporter : transporters) {
      int first = table.size();
      fixing.addOrbit(transporter.apply(seed), table, run);
      int sign = facet.signum(transporter.target());
      if (sign != 0) {
        (sign < 0 ? negative : positive).addFrom(table.sets(), first);
      }
    }
  }
}
