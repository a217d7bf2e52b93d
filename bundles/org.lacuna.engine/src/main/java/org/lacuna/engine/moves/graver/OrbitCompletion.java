package org.lacuna.engine.moves.graver;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.OverflowException;
import org.lacuna.engine.foundations.run.Rounds;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.moves.markov.MoveLattice;

/**
 * A Graver basis orbit by orbit. It starts from a basis that is a unit matrix on some entries.
 * Every other element is a sum of two that are smaller on those (Hemmecke's positive sum property),
 * and a symmetry takes the later of the two to its orbit's first move. So a sum that something
 * reduces is simply dropped.
 *
 * <p>At first only the earliest moves are partners. That finds nearly all orbits cheaply, so that
 * few of the many later sums are left over.
 */
final class OrbitCompletion {
  private static final int FIRST_REACH = 1024;
  private static final int GROWTH = 8;

  private final MoveIndex index;
  private final StateKeeper<GraverState> keeper;
  private final Run run;
  private final List<Orbit> orbits = new ArrayList<>();
  private final NavigableMap<Integer, Set<ByteBuffer>> waiting = new TreeMap<>();
  private int reach = FIRST_REACH;

  /** Its moves lie from one position to just before another. */
  private static final class Orbit {
    private final int from;
    private final int to;
    private final byte[] least;
    private int paired;

    Orbit(int from, int to, byte[] least) {
      this.from = from;
      this.to = to;
      this.least = least;
    }
  }

  OrbitCompletion(MoveLattice lattice, StateKeeper<GraverState> keeper, Run run) {
    this.index = new MoveIndex(lattice.length(), lattice.symmetries());
    this.keeper = keeper;
    this.run = run;
  }

  /** Throws an {@link OverflowException} if an entry passes {@link MoveBlock#TOP}. */
  List<GraverOrbit> from(List<IntVector> unitBasis) {
    run.progress().phase("Adding orbits of moves");
    keeper
        .load()
        .ifPresentOrElse(this::resume, () -> unitBasis.forEach(move -> await(bytes(move))));
    while (true) {
      admitLowest();
      List<Orbit> open =
          orbits.stream().filter(orbit -> orbit.paired < Math.min(reach, orbit.to)).toList();
      pair(open);
      if (open.isEmpty() && waiting.isEmpty()) {
        if (reach >= index.size()) {
          break;
        }
        reach = (int) Math.min(Integer.MAX_VALUE, (long) GROWTH * reach);
      }
    }
    return run.filter(orbits, o -> isMinimal(orbits.get(o))).stream()
        .map(orbit -> new GraverOrbit(vector(orbit.least), (orbit.to - orbit.from) / 2))
        .toList();
  }

  private boolean isMinimal(Orbit orbit) {
    byte[] move = index.get(orbit.from);
    return index.below(move, MoveBlock.norm(move), orbit.from) < 0;
  }

  private void await(byte[] sum) {
    waiting
        .computeIfAbsent(MoveBlock.norm(sum), norm -> new LinkedHashSet<>())
        .add(ByteBuffer.wrap(sum));
  }

  private void admitLowest() {
    if (waiting.isEmpty()) {
      return;
    }
    int norm = waiting.firstKey();
    List<byte[]> sums =
        waiting.pollFirstEntry().getValue().stream()
            .map(ByteBuffer::array)
            .sorted(Arrays::compare)
            .toList();
    for (byte[] sum : run.filter(sums, s -> index.below(sums.get(s), norm / 2, -1) < 0)) {
      if (!index.contains(sum) && index.below(sum, norm, -1) < 0) {
        addOrbit(sum);
      }
    }
    run.progress().sample(orbits.size(), 0, index.size() / 2);
  }

  private void addOrbit(byte[] move) {
    for (byte entry : move) {
      if (Math.abs(entry) > MoveBlock.TOP) {
        throw new OverflowException();
      }
    }
    int from = index.size();
    byte[] least = index.addOrbit(move, run);
    orbits.add(new Orbit(from, index.size(), least));
  }

  private void pair(List<Orbit> open) {
    AtomicInteger done = new AtomicInteger();
    Rounds.forEach(
        open.size(),
        new BitSet(),
        o -> {
          Orbit orbit = open.get(o);
          int to = Math.min(reach, orbit.to);
          List<byte[]> sums =
              isMinimal(orbit)
                  ? new SumSieve(index, index.get(orbit.from)).sums(orbit.paired, to, run)
                  : List.of();
          synchronized (waiting) {
            sums.forEach(this::await);
            orbit.paired = to;
          }
          run.progress().advance(done.incrementAndGet(), open.size());
        },
        this::offer,
        run);
    offer();
  }

  /** The state is taken now, since the keeper may ask for it when the work has gone on. */
  private void offer() {
    List<Orbit> known = List.copyOf(orbits);
    List<Integer> paired = orbits.stream().map(orbit -> orbit.paired).toList();
    List<ByteBuffer> sums = waiting.values().stream().flatMap(Set::stream).toList();
    int now = reach;
    keeper.offer(
        () ->
            new GraverState(
                known.stream().map(orbit -> vector(index.get(orbit.from))).toList(),
                paired,
                sums.stream().map(sum -> vector(sum.array())).toList(),
                now));
  }

  private void resume(GraverState state) {
    for (IntVector move : state.orbits()) {
      addOrbit(bytes(move));
      orbits.get(orbits.size() - 1).paired = state.paired().get(orbits.size() - 1);
    }
    state.waiting().forEach(sum -> await(bytes(sum)));
    reach = state.reach();
  }

  private static byte[] bytes(IntVector move) {
    byte[] bytes = new byte[move.size()];
    for (int i = 0; i < bytes.length; i++) {
      if (move.get(i).abs().compareTo(BigInteger.valueOf(2 * MoveBlock.TOP)) > 0) {
        throw new OverflowException();
      }
      bytes[i] = (byte) move.word(i);
    }
    return bytes;
  }

  private static IntVector vector(byte[] move) {
    return IntVector.of(IntStream.range(0, move.length).map(i -> move[i]).toArray());
  }
}
