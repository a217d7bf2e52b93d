package org.lacuna.engine.cones.pyramid;

import static org.lacuna.engine.foundations.run.StateFields.counted;
import static org.lacuna.engine.foundations.run.StateFields.list;
import static org.lacuna.engine.foundations.run.StateFields.putAll;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lacuna.engine.cones.cone.BasisQuestion;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.StateCodec;

/**
 * The stored form of a descent through faces. It may leave millions of pyramids, so each takes one
 * bit for a generator.
 */
public record DescentCodec(BasisQuestion question) implements StateCodec<DescentState> {
  @Override
  public String fingerprint(int format) {
    return question.inFull();
  }

  @Override
  public void write(DescentState state, DataOutputStream out) throws IOException {
    out.writeInt(state.searched().size());
    for (BitSet pyramid : state.searched()) {
      byte[] bits = pyramid.toByteArray();
      out.writeInt(bits.length);
      out.write(bits);
    }
    putAll(out, state.candidates());
    out.writeLong(state.simplices());
  }

  @Override
  public DescentState read(DataInputStream in, int format) throws IOException {
    List<BitSet> searched = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      searched.add(BitSet.valueOf(in.readNBytes(in.readInt())));
    }
    return new DescentState(searched, list(in, IntVector::valueOf), in.readLong());
  }

  @Override
  public String describe(DescentState state) {
    return counted(state.searched().size(), "pyramid") + " searched";
  }
}
