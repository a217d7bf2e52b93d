package org.lacuna.engine.foundations.run;

import java.io.Serializable;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The savings of the placing method. None changes a result, and the tests switch each of them.
 *
 * @param symmetryFrom the number of facets from which the group is put to use; below it, a hull
 *     costs less than the search for symmetry would. At 0 every saving is used on hulls of any size
 * @param imageCap the most images of one suffix that are listed
 */
public record Tuning(int symmetryFrom, int imageCap, Set<Shortcut> shortcuts)
    implements Serializable {
  public static final Tuning DEFAULT = new Tuning(300, 1 << 19, Set.of(Shortcut.values()));

  /** A saving that can be switched off. */
  public enum Shortcut {
    /** Keep the hull in orbits under the stabiliser of the placed cone. */
    ORBIT_HULL,
    /** Test nested pyramids against the cover of their top-level step. */
    NESTED_COVERING,
    /** Cover with some images of a suffix that has too many to list. */
    PARTIAL_COVERS,
    /** Choose the order of insertion from the cone, instead of taking the generators as given. */
    CHOSEN_ORDER,
    /** Search for neighbours through an index of the opposite side, and settle them by rank. */
    PATTERN_TREE,
    /** Let the one of two neighbours that has fewer generators on it find the other. */
    SMALLER_FACET_SEARCHES,
    /** Try to take a generator from each candidate in 32-bit arithmetic, before anything slower. */
    NARROW_SIMPLEX,
    /** Cut each pyramid down to its core, and search each core once. */
    CORES,
    /** Under a bound on the degree, list the lattice points of each degree. */
    SLICES,
    /** Cut with half-spaces, where a cone has few inequalities and many rays. */
    COMPLETION,
    /** Use a unimodular matrix, a direct sum, or a small face with a hole, where there is one. */
    STRUCTURE
  }

  public boolean uses(Shortcut shortcut) {
    return shortcuts.contains(shortcut);
  }

  /** Whether an index pays: a scan costs with the facets, and an index with the relations' size. */
  public boolean indexes(int facets, long relationEntries) {
    return uses(Shortcut.PATTERN_TREE)
        && (symmetryFrom == 0 || facets > symmetryFrom + relationEntries);
  }

  public Tuning without(Shortcut shortcut) {
    return new Tuning(
        symmetryFrom,
        imageCap,
        shortcuts.stream().filter(l -> l != shortcut).collect(Collectors.toUnmodifiableSet()));
  }

  public Tuning withSymmetryFrom(int facets) {
    return new Tuning(facets, imageCap, shortcuts);
  }

  public Tuning withImageCap(int images) {
    return new Tuning(symmetryFrom, images, shortcuts);
  }
}
