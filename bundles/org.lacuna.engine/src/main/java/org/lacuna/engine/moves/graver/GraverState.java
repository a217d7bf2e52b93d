package org.lacuna.engine.moves.graver;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.StateCodec;
import org.lacuna.engine.foundations.run.StateFields;

/**
 * How far the search in orbits has come.
 *
 * @param orbits the first move of each, in their order
 * @param paired for each, how many of the first moves it has been added to
 * @param waiting the sums that nothing reduced when they were found
 * @param reach how many first moves are partners at present
 */
public record GraverState(
    List<IntVector> orbits, List<Integer> paired, List<IntVector> waiting, int reach) {
  /** Its stored form, with the fingerprint of a lattice and its group. */
  public record Codec(String identity) implements StateCodec<GraverState> {
    @Override
    public String fingerprint(int format) {
      return identity;
    }

    @Override
    public void write(GraverState state, DataOutputStream out) throws IOException {
      StateFields.putAll(out, state.orbits);
      StateFields.putAll(out, state.paired);
      StateFields.putAll(out, state.waiting);
      out.writeInt(state.reach);
    }

    @Override
    public GraverState read(DataInputStream in, int format) throws IOException {
      return new GraverState(
          StateFields.list(in, IntVector::valueOf),
          StateFields.list(in, Integer::valueOf),
          StateFields.list(in, IntVector::valueOf),
          in.readInt());
    }

    @Override
    public String describe(GraverState state) {
      return StateFields.counted(state.orbits.size(), "orbit") + " found";
    }
  }
}
