package org.lacuna.engine.cones.completion;

import static org.lacuna.engine.foundations.run.StateFields.bits;
import static org.lacuna.engine.foundations.run.StateFields.counted;
import static org.lacuna.engine.foundations.run.StateFields.list;
import static org.lacuna.engine.foundations.run.StateFields.putAll;
import static org.lacuna.engine.foundations.run.StateFields.putBits;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.function.Supplier;
import org.lacuna.engine.cones.cone.BasisQuestion;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.StateCodec;

/** The stored form of a completion, with the fingerprint of its question. */
public record CompletionCodec(Supplier<String> question) implements StateCodec<CompletionState> {
  public CompletionCodec(BasisQuestion question) {
    this(question::inFull);
  }

  @Override
  public String fingerprint(int format) {
    return question.get();
  }

  @Override
  public void write(CompletionState state, DataOutputStream out) throws IOException {
    putAll(out, state.forms());
    putAll(out, state.lines());
    putAll(out, state.across());
    putAll(out, state.elements());
    out.writeLong(state.degree());
    putBits(out, state.added());
    putAll(out, state.sums());
  }

  @Override
  public CompletionState read(DataInputStream in, int format) throws IOException {
    return new CompletionState(
        list(in, Integer::valueOf),
        list(in, IntVector::valueOf),
        list(in, IntVector::valueOf),
        list(in, IntVector::valueOf),
        in.readLong(),
        bits(in),
        list(in, IntVector::valueOf));
  }

  @Override
  public String describe(CompletionState state) {
    return counted(state.forms().size() - 1L, "half-space") + " cut";
  }
}
