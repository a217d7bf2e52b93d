package org.lacuna.engine.foundations.run;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * How one kind of state is stored, and all that its content depends on. It lives beside the state.
 */
public interface StateCodec<S> {
  /** The format that is written. All earlier ones are read too. */
  default int format() {
    return 1;
  }

  /**
   * What a file of the format says of this computation. A state with another fingerprint is not
   * taken up.
   */
  String fingerprint(int format);

  void write(S state, DataOutputStream out) throws IOException;

  S read(DataInputStream in, int format) throws IOException;

  /** How far the state has come, in words. */
  String describe(S state);
}
