package org.lacuna.engine.tables.margins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.run.Run;

/** Narrows a system without an integer solution down to a few ranges that contradict each other. */
public final class Conflict {
  private static final long NODES = 200;

  private Conflict() {}

  /** The variables of those ranges. Without any one of them, no contradiction is found. */
  public static List<Integer> of(SumSystem system, Run run) {
    run.progress().phase("Looking for the figures that clash");
    Predicate<SumSystem> fails = some -> FirstSolution.of(some, NODES, run).isNone();
    List<Integer> sums =
        irreducible(
            IntStream.range(0, system.sums().size()).boxed().toList(),
            chosen -> fails.test(part(system, chosen).system()));
    List<Integer> cells =
        irreducible(
            sums.stream()
                .flatMap(s -> Arrays.stream(system.sums().get(s).cells()).boxed())
                .distinct()
                .filter(c -> system.lower()[c] > 0 || system.upper()[c] != SumSystem.UNBOUNDED)
                .toList(),
            chosen -> fails.test(part(knowing(system, chosen), sums).system()));
    return Stream.concat(sums.stream().map(s -> system.cells() + s), cells.stream().sorted())
        .toList();
  }

  private static SumSystem.Part part(SumSystem system, List<Integer> sums) {
    return system.part(sums.stream().mapToInt(s -> s).toArray());
  }

  /** Of the other cells, only that they are not negative. */
  private static SumSystem knowing(SumSystem system, List<Integer> cells) {
    SumSystem loose = system.copy();
    Arrays.fill(loose.lower(), 0, system.cells(), 0);
    Arrays.fill(loose.upper(), 0, system.cells(), SumSystem.UNBOUNDED);
    for (int cell : cells) {
      loose.lower()[cell] = system.lower()[cell];
      loose.upper()[cell] = system.upper()[cell];
    }
    return loose;
  }

  /** Drops ever shorter runs of items, the last ones first, as long as the rest suffices. */
  static List<Integer> irreducible(List<Integer> items, Predicate<List<Integer>> suffices) {
    List<Integer> kept = items;
    for (int length = Integer.highestOneBit(items.size()); length > 0; length /= 2) {
      for (int to = kept.size(); to > 0; to -= length) {
        List<Integer> fewer = new ArrayList<>(kept);
        fewer.subList(Math.max(0, to - length), to).clear();
        kept = suffices.test(fewer) ? fewer : kept;
      }
    }
    return kept;
  }
}
