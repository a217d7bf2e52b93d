package org.lacuna.engine.reduction;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.run.Batch;
import org.lacuna.engine.run.Run;

/** Candidates in groups, as units of work: for each, whether a generator can be taken from it. */
record FirstTests(NarrowSimplex simplex, List<IntVector> points) implements Batch<byte[]> {
  static final byte REDUCIBLE = 1;
  static final byte UNKNOWN = 2;

  private static final int GROUP = 32;

  @Override
  public int size() {
    return (points.size() + GROUP - 1) / GROUP;
  }

  @Override
  public byte[] compute(int index, Run run) {
    byte[] verdicts = new byte[Math.min(GROUP, points.size() - index * GROUP)];
    for (int i = 0; i < verdicts.length; i++) {
      verdicts[i] =
          simplex
              .holdsAGenerator(points.get(index * GROUP + i))
              .map(holds -> holds ? REDUCIBLE : (byte) 0)
              .orElse(UNKNOWN);
    }
    return verdicts;
  }

  @Override
  public String name() {
    return "candidates";
  }

  /** The verdict on each point. */
  IntUnaryOperator verdicts(Run run) {
    List<byte[]> groups = run.distribute(this);
    return i -> groups.get(i / GROUP)[i % GROUP];
  }
}
