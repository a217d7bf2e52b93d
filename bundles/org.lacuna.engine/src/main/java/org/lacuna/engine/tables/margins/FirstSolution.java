package org.lacuna.engine.tables.margins;

import java.util.Arrays;
import java.util.Optional;
import org.lacuna.engine.foundations.run.Run;

/**
 * The search for one integer solution.
 *
 * @param values of all variables, if one has been found
 * @param isDecided whether, without one, it is proven that there is none
 */
public record FirstSolution(Optional<long[]> values, boolean isDecided) {
  /** Branchings for a first look, and for a search in earnest. */
  public static final long FEW_NODES = 2000;

  public static final long MANY_NODES = 2_000_000;

  private static final long WORK_FOR_A_NODE = 20_000;
  private static final long LEAST_WORK = 5_000_000_000L;
  private static final FirstSolution NONE = new FirstSolution(Optional.empty(), true);
  private static final FirstSolution UNKNOWN = new FirstSolution(Optional.empty(), false);

  public boolean isNone() {
    return isDecided && values.isEmpty();
  }

  public static FirstSolution of(SumSystem system, long nodes, Run run) {
    SumSystem narrow = Shuttle.narrowed(system, run).orElse(null);
    if (narrow == null) {
      return NONE;
    }
    long[] cells = Arrays.copyOf(narrow.lower(), narrow.cells());
    boolean isFound = true;
    for (SumSystem.Part part : narrow.parts()) {
      FirstSolution own = ofConnected(part.system(), nodes, run);
      if (own.isNone()) {
        return NONE;
      }
      isFound &= own.isDecided;
      for (int c = 0; own.isDecided && c < part.system().cells(); c++) {
        cells[part.variables()[c]] = own.values.orElseThrow()[c];
      }
    }
    return isFound ? new FirstSolution(Optional.of(system.completed(cells)), true) : UNKNOWN;
  }

  private static FirstSolution ofConnected(SumSystem system, long nodes, Run run) {
    if (system.sums().size() > FloatSimplex.MOST_SUMS) {
      return UNKNOWN;
    }
    FloatSimplex simplex =
        new FloatSimplex(system, system.completed(Arrays.copyOf(system.lower(), system.cells())));
    simplex.workLeft = LEAST_WORK + nodes * WORK_FOR_A_NODE;
    for (int v = system.cells(); v < system.size(); v++) {
      for (int direction : new int[] {1, -1}) {
        long target = direction > 0 ? system.lower()[v] : system.upper()[v];
        if (!simplex.push(v, direction, target, run)) {
          return Confirmation.limit(simplex, v, direction) < direction * target ? NONE : UNKNOWN;
        }
      }
    }
    IntegerSearch search = new IntegerSearch(simplex, nodes, run);
    return switch (search.search(0)) {
      case FOUND -> new FirstSolution(Optional.of(search.solution()), true);
      case NONE -> NONE;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
