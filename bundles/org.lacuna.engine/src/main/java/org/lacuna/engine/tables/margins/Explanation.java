package org.lacuna.engine.tables.margins;

import java.util.Map;

/**
 * Why a variable can go no further: times the denominator, it equals a sum of other variables,
 * whose given ranges bound it. Cells of which only their sign is used are left out.
 *
 * @param direction 1 for an upper bound, -1 for a lower one, 0 if all terms are fixed and none is
 *     left out
 * @param terms each variable with its coefficient, the sums first
 */
public record Explanation(
    int variable, int direction, Map<Integer, Long> terms, long denominator) {}
