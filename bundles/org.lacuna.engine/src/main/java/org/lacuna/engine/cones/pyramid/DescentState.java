package org.lacuna.engine.cones.pyramid;

import java.util.BitSet;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * How far the search has come in the pyramids that a descent through faces leaves. It names them by
 * their generators, so it holds whichever pyramids a later descent leaves.
 *
 * @param searched the pyramids that are done
 * @param candidates at least those of these pyramids, in lattice coordinates
 */
public record DescentState(List<BitSet> searched, List<IntVector> candidates, long simplices) {}
