package org.lacuna.engine.cones.partitions;

import java.util.BitSet;

/**
 * How far a step has come on a hull that is in files. Each half of a step reads one set of files,
 * and each of its units of work writes one file of the next.
 *
 * @param sorted whether the files that are read are partitions; otherwise they are seeds
 * @param inputs how many those are
 * @param outputs the number of units, or 0 before it is chosen
 * @param done the units whose files are written
 */
public record PartitionState(boolean sorted, int inputs, int outputs, BitSet done) {
  /** The start of a half. */
  public static PartitionState reading(boolean sorted, int inputs) {
    return new PartitionState(sorted, inputs, 0, new BitSet());
  }
}
