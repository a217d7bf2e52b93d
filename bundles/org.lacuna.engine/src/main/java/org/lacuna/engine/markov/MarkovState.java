package org.lacuna.engine.markov;

import java.util.List;
import org.lacuna.engine.arith.IntVector;

/**
 * All that is needed to go on with the search for generating moves.
 *
 * @param position where the method stands, in numbers of its own
 * @param moves the moves that it has found
 * @param basis its unfinished Gröbner basis
 */
public record MarkovState(IntVector position, List<IntVector> moves, List<IntVector> basis) {}
