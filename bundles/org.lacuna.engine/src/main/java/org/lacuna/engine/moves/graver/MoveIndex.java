package org.lacuna.engine.moves.graver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The moves so far, orbit after orbit and with their negatives. Many threads may ask at once, while
 * none adds.
 */
final class MoveIndex {
  final List<MoveBlock> blocks = new ArrayList<>();
  final int length;
  private final int[][] symmetries;

  /** A hash table of positions, each plus 1. */
  private int[] slots = new int[1 << 12];

  private int size;

  MoveIndex(int length, List<Permutation> generators) {
    this.length = length;
    this.symmetries =
        generators.stream()
            .map(p -> IntStream.range(0, length).map(p::apply).toArray())
            .toArray(int[][]::new);
  }

  int size() {
    return size;
  }

  byte[] get(int position) {
    int from = position % MoveBlock.SIZE * length;
    return Arrays.copyOfRange(blocks.get(position / MoveBlock.SIZE).entries, from, from + length);
  }

  private int slotOf(byte[] move) {
    long hash = 0;
    for (byte entry : move) {
      hash = hash * 1_000_003 + entry;
    }
    int slot = (int) Bits.mix(hash) & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int from = (slots[slot] - 1) % MoveBlock.SIZE * length;
      if (Arrays.equals(
          blocks.get((slots[slot] - 1) / MoveBlock.SIZE).entries,
          from,
          from + length,
          move,
          0,
          length)) {
        break;
      }
    }
    return slot;
  }

  boolean contains(byte[] move) {
    return slots[slotOf(move)] != 0;
  }

  private void add(byte[] move, int norm) {
    int slot = slotOf(move);
    if (slots[slot] != 0) {
      return;
    }
    if (size == 1 << 29) {
      throw new LimitException(
          "the Graver basis passes the limit of 250 million elements; choose a smaller model");
    }
    if (size % MoveBlock.SIZE == 0) {
      blocks.add(new MoveBlock(length));
    }
    blocks.get(size / MoveBlock.SIZE).add(move, norm);
    slots[slot] = ++size;
    if (2L * size > slots.length) {
      slots = new int[(int) Math.min(1 << 30, 4L * slots.length)];
      for (int position = 0; position < size; position++) {
        slots[slotOf(get(position))] = position + 1;
      }
    }
  }

  /** Adds the orbit of a new move, and returns its least member whose first entry is positive. */
  byte[] addOrbit(byte[] move, Run run) {
    int norm = MoveBlock.norm(move);
    byte[] least = new byte[0];
    byte[] image = new byte[length];
    int first = size;
    add(move, norm);
    for (int position = first; position < size; position++) {
      run.poll();
      byte[] member = get(position);
      for (int[] symmetry : symmetries) {
        for (int i = 0; i < length; i++) {
          image[i] = member[symmetry[i]];
        }
        add(image, norm);
      }
      for (int i = 0; i < length; i++) {
        image[i] = (byte) -member[i];
      }
      add(image, norm);
      if (Arrays.compare(member, image) > 0
          && (least.length == 0 || Arrays.compare(member, least) < 0)) {
        least = member;
      }
    }
    return least;
  }

  /**
   * The position of a move below a vector, other than the one at a position, or -1. Those above a
   * norm may be missed.
   */
  int below(byte[] vector, int mostNorm, int except) {
    // The sides on which the vector has nothing rule out the most, and come first.
    int[] rows = new int[2 * length];
    int sharp = 0;
    int blunt = rows.length;
    for (int side = 0; side < rows.length; side++) {
      int value = side % 2 == 0 ? vector[side / 2] : -vector[side / 2];
      rows[value > 0 ? --blunt : sharp++] = MoveBlock.row(side, Math.max(0, value) + 1, length);
    }
    long[][] sets = new long[rows.length + 3][];
    for (int b = 0; b < blocks.size(); b++) {
      MoveBlock block = blocks.get(b);
      int found =
          block.leastNorm > mostNorm
              ? -1
              : block.outside(rows, mostNorm, except - b * MoveBlock.SIZE, sets);
      if (found >= 0) {
        return b * MoveBlock.SIZE + found;
      }
    }
    return -1;
  }
}
