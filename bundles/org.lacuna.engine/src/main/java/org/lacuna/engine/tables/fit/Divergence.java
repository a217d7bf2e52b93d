package org.lacuna.engine.tables.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.Contrasts;
import org.lacuna.engine.tables.design.RowSpan;

/**
 * What becomes of the parameters where the MLE does not exist. The likelihood rises along the
 * changes that leave the face alone and lower every other cell.
 *
 * @param loose the parameters that the face leaves open
 * @param limits for those whose sign is the same in all such changes, that sign
 */
record Divergence(BitSet loose, Map<Integer, Integer> limits) {
  static final Divergence NONE = new Divergence(new BitSet(), Map.of());

  /** Signs are left open if the linear programs would have more entries. */
  private static final long MOST_ENTRIES = 2_000_000;

  /** The aliased parameters stay at 0. */
  static Divergence of(Contrasts design, RowSpan face, int[] cells, BitSet aliased, Run run) {
    int size = design.parameters().size();
    List<IntVector> forms = face.forms();
    List<IntVector> entries = IntVector.transpose(forms, size);
    List<IntVector> fixed = aliased.stream().mapToObj(entries::get).toList();
    Lattice span = Lattice.spannedBy(fixed, forms.size()).saturation();
    BitSet loose = new BitSet();
    IntStream.range(0, size).filter(p -> !span.contains(entries.get(p))).forEach(loose::set);
    // By Farkas' lemma, a parameter falls in every such change if it is a nonnegative sum of the
    // lowered cells.
    Set<IntVector> lowered = new LinkedHashSet<>();
    fixed.forEach(entry -> lowered.addAll(List.of(entry, entry.negate())));
    BitSet others = new BitSet();
    others.set(0, design.rows().size());
    for (int[] group : design.groups()) {
      if (Arrays.stream(group).allMatch(cell -> Arrays.binarySearch(cells, cell) < 0)) {
        Arrays.stream(group).forEach(others::clear);
      }
    }
    Arrays.stream(cells).forEach(others::clear);
    Map<Integer, Integer> limits = new HashMap<>();
    if ((long) others.cardinality() * forms.size() <= MOST_ENTRIES && !loose.isEmpty()) {
      others.stream().forEach(cell -> lowered.add(face.outside(cell)));
      Membership cone = Membership.of(List.copyOf(lowered), forms.size(), run);
      loose.stream()
          .forEach(
              p ->
                  limits.put(
                      p,
                      cone.contains(entries.get(p))
                          ? -1
                          : cone.contains(entries.get(p).negate()) ? 1 : 0));
    }
    return new Divergence(loose, limits);
  }
}
