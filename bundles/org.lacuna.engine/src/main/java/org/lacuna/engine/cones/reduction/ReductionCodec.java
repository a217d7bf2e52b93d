package org.lacuna.engine.cones.reduction;

import static org.lacuna.engine.foundations.run.StateFields.counted;
import static org.lacuna.engine.foundations.run.StateFields.list;
import static org.lacuna.engine.foundations.run.StateFields.put;
import static org.lacuna.engine.foundations.run.StateFields.putAll;
import static org.lacuna.engine.foundations.run.StateFields.text;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.cones.cone.BasisQuestion;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.StateCodec;

/** The stored form of a reduction. */
public record ReductionCodec(BasisQuestion question) implements StateCodec<ReductionState> {
  @Override
  public String fingerprint(int format) {
    return question.inFull();
  }

  @Override
  public void write(ReductionState state, DataOutputStream out) throws IOException {
    out.writeInt(state.basis().size());
    for (PointOrbits.PointOrbit orbit : state.basis()) {
      put(out, orbit.least());
      put(out, orbit.size());
    }
    putAll(out, state.open());
  }

  @Override
  public ReductionState read(DataInputStream in, int format) throws IOException {
    List<PointOrbits.PointOrbit> basis = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      basis.add(new PointOrbits.PointOrbit(IntVector.valueOf(text(in)), new BigInteger(text(in))));
    }
    return new ReductionState(basis, list(in, IntVector::valueOf));
  }

  @Override
  public String describe(ReductionState state) {
    return counted(state.open().size(), "candidate") + " left to reduce";
  }
}
