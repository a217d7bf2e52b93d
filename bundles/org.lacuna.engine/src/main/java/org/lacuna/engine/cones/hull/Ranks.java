package org.lacuna.engine.cones.hull;

/** Tells the ranks of the subsets of some generators, as a rule those on one facet. */
interface Ranks {
  /** By how much the rank of the generators falls when some of them go. */
  int rankLostWithout(long[] gone);

  /** The generators that take part in a linear relation. */
  long[] support(int universe);
}
