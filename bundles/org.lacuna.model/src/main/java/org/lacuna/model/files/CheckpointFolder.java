package org.lacuna.model.files;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.Cone;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.hilbert.Algorithm;
import org.lacuna.engine.placing.Checkpoints;
import org.lacuna.engine.placing.PlacingState;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;

/** The checkpoint of a placing. */
public final class CheckpointFolder extends StateFolder<PlacingState> implements Checkpoints {
  public CheckpointFolder(
      Path folder, Subject subject, Settings settings, Consumer<String> warnings) {
    super(folder, identity(subject.cone(settings.symmetry()), settings), new Layout(), warnings);
  }

  private static String identity(Cone cone, Settings settings) {
    Algorithm algorithm =
        settings.algorithm() == Algorithm.AUTO ? Algorithm.COMBINED : settings.algorithm();
    return digest(
        Stream.of(List.of(algorithm, settings.symmetry()), cone.generators(), cone.lattice()));
  }

  private static final class Layout implements Codec<PlacingState> {
    @Override
    public void write(PlacingState state, DataOutputStream out) throws IOException {
      put(out, state.order());
      out.writeInt(state.step());
      out.writeInt(state.symmetrySince());
      out.writeBoolean(state.pruned());
      putAll(out, state.group());
      putAll(out, state.facets());
      putAll(out, state.candidates());
      out.writeLong(state.simplices());
      out.writeLong(state.peakFacets());
    }

    @Override
    public PlacingState read(DataInputStream in) throws IOException {
      return new PlacingState(
          Permutation.valueOf(text(in)),
          in.readInt(),
          in.readInt(),
          in.readBoolean(),
          list(in, Permutation::valueOf),
          list(in, IntVector::valueOf),
          list(in, IntVector::valueOf),
          in.readLong(),
          in.readLong());
    }

    @Override
    public String describe(PlacingState state) {
      return state.step() + " generators placed";
    }
  }
}
