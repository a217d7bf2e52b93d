package org.lacuna.engine.cones.placing;

import static org.lacuna.engine.foundations.run.StateFields.bits;
import static org.lacuna.engine.foundations.run.StateFields.digest;
import static org.lacuna.engine.foundations.run.StateFields.list;
import static org.lacuna.engine.foundations.run.StateFields.put;
import static org.lacuna.engine.foundations.run.StateFields.putAll;
import static org.lacuna.engine.foundations.run.StateFields.putBits;
import static org.lacuna.engine.foundations.run.StateFields.text;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacuna.engine.cones.cone.BasisQuestion;
import org.lacuna.engine.cones.hull.Stage;
import org.lacuna.engine.cones.partitions.PartitionState;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.StateCodec;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The stored form of a placing. Format 2 adds how far the step has come, and format 3 names the
 * group.
 */
public record PlacingCodec(BasisQuestion question) implements StateCodec<PlacingState> {
  private static final int NAMES_GROUP = 3;

  @Override
  public String fingerprint(int format) {
    return format < NAMES_GROUP
        ? question.withoutGroup()
        : digest(Stream.of(List.of(question.withoutGroup()), question.cone().symmetries()));
  }

  @Override
  public int format() {
    return NAMES_GROUP;
  }

  @Override
  public void write(PlacingState state, DataOutputStream out) throws IOException {
    put(out, state.order());
    out.writeInt(state.stage().step());
    out.writeInt(state.stage().symmetrySince());
    out.writeBoolean(state.stage().pruned());
    putAll(out, state.stage().group());
    putAll(out, state.facets());
    putAll(out, state.candidates());
    out.writeLong(state.simplices());
    out.writeLong(state.peakFacets());
    putAll(out, state.searched().stream().map(set -> IntVector.of(Bits.elements(set))).toList());
    out.writeBoolean(state.partitions().isPresent());
    if (state.partitions().isPresent()) {
      PartitionState partitions = state.partitions().get();
      out.writeBoolean(partitions.sorted());
      out.writeInt(partitions.inputs());
      out.writeInt(partitions.outputs());
      putBits(out, partitions.done());
    }
    out.writeBoolean(state.underAnyGroup());
  }

  @Override
  public PlacingState read(DataInputStream in, int format) throws IOException {
    Permutation order = Permutation.valueOf(text(in));
    Stage stage =
        new Stage(in.readInt(), in.readInt(), in.readBoolean(), list(in, Permutation::valueOf));
    List<IntVector> facets = list(in, IntVector::valueOf);
    List<IntVector> candidates = list(in, IntVector::valueOf);
    long simplices = in.readLong();
    long peak = in.readLong();
    List<long[]> searched =
        format == 1
            ? List.of()
            : list(
                in,
                set ->
                    Bits.of(
                        order.degree(),
                        Arrays.stream(IntVector.valueOf(set).words())
                            .mapToInt(Math::toIntExact)
                            .toArray()));
    Optional<PartitionState> partitions =
        format == 1 || !in.readBoolean()
            ? Optional.empty()
            : Optional.of(
                new PartitionState(in.readBoolean(), in.readInt(), in.readInt(), bits(in)));
    PlacingState state =
        new PlacingState(
            order,
            stage,
            facets,
            searched,
            partitions,
            candidates,
            simplices,
            peak,
            format >= NAMES_GROUP && in.readBoolean());
    return format < NAMES_GROUP && question.groupMayDiffer() ? state.withUnknownGroup() : state;
  }

  @Override
  public String describe(PlacingState state) {
    return state.stage().step() + " generators placed";
  }
}
