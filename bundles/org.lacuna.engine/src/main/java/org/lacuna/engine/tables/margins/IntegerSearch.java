package org.lacuna.engine.tables.margins;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Run;

/**
 * Branch and bound for an integer solution. A solution is checked exactly, and so is each dead end.
 */
final class IntegerSearch {
  private static final int MAX_DEPTH = 1000;

  private final FloatSimplex simplex;
  private final Run run;
  private long nodes;
  private long @Nullable [] solution;

  /** NONE is proven. UNKNOWN means that the budget or the precision ran out. */
  enum Outcome {
    FOUND,
    NONE,
    UNKNOWN
  }

  IntegerSearch(FloatSimplex simplex, long nodes, Run run) {
    this.simplex = simplex;
    this.nodes = nodes;
    this.run = run;
  }

  long[] solution() {
    return Objects.requireNonNull(solution);
  }

  /** Searches from a real solution within the simplex's bounds. */
  Outcome search(int depth) {
    double[] values = simplex.values;
    int split = -1;
    double farthest = FloatSimplex.TOLERANCE;
    simplex.workLeft -= values.length;
    for (int c = 0; c < simplex.system.cells(); c++) {
      double distance = Math.abs(values[c] - Math.rint(values[c]));
      // Of the fractional entries, those with a short range are settled soonest.
      double score =
          distance > FloatSimplex.TOLERANCE
              ? 1 + distance / (simplex.upper[c] - simplex.lower[c] + 1)
              : 0;
      if (score > farthest) {
        farthest = score;
        split = c;
      }
    }
    if (split < 0) {
      solution = Confirmation.solution(simplex.system, values).orElse(null);
      return solution != null ? Outcome.FOUND : Outcome.UNKNOWN;
    }
    long floor = (long) Math.floor(values[split]);
    int first = values[split] - floor >= 0.5 ? 1 : -1;
    Outcome near = within(split, first, first > 0 ? floor + 1 : floor, depth);
    Outcome far =
        near == Outcome.FOUND ? near : within(split, -first, first > 0 ? floor : floor + 1, depth);
    return far == Outcome.NONE ? near : far;
  }

  /** Searches with a variable at least (direction 1) or at most (-1) a target. */
  Outcome within(int variable, int direction, long target, int depth) {
    if (nodes-- <= 0 || simplex.workLeft <= 0 || depth > MAX_DEPTH) {
      return Outcome.UNKNOWN;
    }
    if (direction > 0 ? target > simplex.upper[variable] : target < simplex.lower[variable]) {
      return Outcome.NONE;
    }
    if (!simplex.push(variable, direction, target, run)) {
      return Confirmation.limit(simplex, variable, direction) < direction * target
          ? Outcome.NONE
          : Outcome.UNKNOWN;
    }
    long[] bounds = direction > 0 ? simplex.lower : simplex.upper;
    long before = bounds[variable];
    bounds[variable] = target;
    Outcome outcome = search(depth + 1);
    bounds[variable] = before;
    return outcome;
  }
}
