package org.lacuna.engine.cones.completion;

import java.util.BitSet;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * All that is needed to go on with a completion, in the middle of a cut.
 *
 * @param forms the numbers of the forms that have cut, and last the one that is cutting
 * @param lines a basis of the lines that this cut leaves
 * @param across the line that it takes away, or none
 * @param elements those of both sides so far, in the order that they came in
 * @param degree the sums of lower degrees are among the elements
 * @param added the units of that degree's work that are done
 * @param sums what those have found
 */
public record CompletionState(
    List<Integer> forms,
    List<IntVector> lines,
    List<IntVector> across,
    List<IntVector> elements,
    long degree,
    BitSet added,
    List<IntVector> sums) {}
