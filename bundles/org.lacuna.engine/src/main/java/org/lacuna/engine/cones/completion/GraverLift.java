package org.lacuna.engine.cones.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.OverflowException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;

/**
 * The Graver basis of a lattice by project-and-lift: one entry at a time comes to count, by a
 * {@link Cut} of which both halves are kept.
 *
 * <p>An element is its entries, then their positive parts, then their negative parts. Those parts
 * add up only in a sum whose summands agree in sign. Any other sum lies above a vector with both
 * parts 1 in some place, so such vectors are among the reducers, and strike those sums out in bulk.
 */
public final class GraverLift {
  private final int length;
  private final StateKeeper<CompletionState> keeper;
  private final Run run;
  private final List<long[]> lines = new ArrayList<>();
  private final List<Integer> done = new ArrayList<>();

  private GraverLift(int length, StateKeeper<CompletionState> keeper, Run run) {
    this.length = length;
    this.keeper = keeper;
    this.run = run;
  }

  /**
   * The elements with their negatives. It throws an {@link OverflowException} if a number outgrows
   * a word.
   */
  public static List<IntVector> of(
      List<IntVector> basis, int length, StateKeeper<CompletionState> keeper, Run run) {
    run.progress().phase("Lifting entries");
    GraverLift lift = new GraverLift(length, keeper, run);
    Optional<CompletionState> saved = keeper.load();
    saved
        .map(CompletionState::lines)
        .orElseGet(
            () -> basis.stream().map(move -> move.concat(IntVector.zero(2 * length))).toList())
        .forEach(line -> lift.lines.add(line.words()));
    List<long[]> elements = saved.map(lift::resumed).orElse(List.of());
    while (lift.done.size() < length) {
      elements = lift.next(elements);
    }
    return elements.stream().map(element -> IntVector.of(Arrays.copyOf(element, length))).toList();
  }

  private List<long[]> resumed(CompletionState state) {
    done.addAll(state.forms());
    Cut cut = lastCut();
    state.elements().forEach(element -> cut.add(element.words()));
    return complete(
        cut,
        state.across().stream().map(IntVector::words).toList(),
        new Cut.Position(state.degree(), state.added(), state.sums()));
  }

  private List<long[]> next(List<long[]> elements) {
    // An entry that no line has would add sums to all that the lines still bring.
    int entry =
        IntStream.range(0, length)
            .filter(
                e ->
                    !done.contains(e)
                        && (lines.isEmpty() || lines.stream().anyMatch(line -> line[e] != 0)))
            .boxed()
            .min(Comparator.comparingDouble(e -> Completion.cost(e, lines, elements)))
            .orElseThrow();
    done.add(entry);
    Optional<long[]> across = Completion.takeAcross(lines, entry);
    Cut cut = lastCut();
    for (int old : done.subList(0, done.size() - 1)) {
      long[] both = new long[3 * length];
      both[length + old] = 1;
      both[2 * length + old] = 1;
      cut.add(both);
    }
    for (long[] element : elements) {
      long[] above =
          across
              .map(h -> Completion.combine(element, -Math.floorDiv(element[entry], h[entry]), h))
              .orElse(element);
      cut.add(above);
      across
          .filter(h -> above[entry] != 0)
          .ifPresent(h -> cut.add(Completion.combine(above, -1, h)));
    }
    return complete(cut, across.stream().toList(), Cut.Position.before(0));
  }

  private Cut lastCut() {
    int[] old =
        done.subList(0, done.size() - 1).stream()
            .flatMapToInt(e -> IntStream.of(length + e, 2 * length + e))
            .toArray();
    return new Cut(done.get(done.size() - 1), old, this::isVector, run);
  }

  private boolean isVector(long[] element) {
    for (int e = 0; e < length; e++) {
      if (element[length + e] != 0 && element[2 * length + e] != 0) {
        return false;
      }
    }
    return true;
  }

  private List<long[]> complete(Cut cut, List<long[]> across, Cut.Position start) {
    List<Integer> cutting = List.copyOf(done);
    List<IntVector> left = Completion.vectors(lines);
    cut.complete(
        start,
        position -> {
          int count = cut.arrivals().size();
          keeper.offer(
              () ->
                  new CompletionState(
                      cutting,
                      left,
                      Completion.vectors(across),
                      Completion.vectors(cut.arrivals().subList(0, count)),
                      position.degree(),
                      position.added(),
                      position.sums()));
        });
    List<long[]> found = new ArrayList<>(cut.arrivals());
    across.forEach(h -> found.addAll(List.of(h, Completion.combine(h, -2, h))));
    int entry = done.get(done.size() - 1);
    List<long[]> elements = new ArrayList<>();
    for (long[] element : found) {
      if (isVector(element)) {
        // A copy, since a state that has been offered may be built later.
        long[] own = element.clone();
        own[length + entry] = Math.max(0, own[entry]);
        own[2 * length + entry] = Math.max(0, -own[entry]);
        elements.add(own);
      }
    }
    run.progress().sample(done.size(), 0, elements.size() / 2);
    run.progress().advance(done.size(), length);
    return elements;
  }
}
