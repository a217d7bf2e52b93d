package org.lacuna.model.files;

import static org.lacuna.model.files.StateFile.list;
import static org.lacuna.model.files.StateFile.put;
import static org.lacuna.model.files.StateFile.putAll;
import static org.lacuna.model.files.StateFile.text;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.completion.CompletionState;
import org.lacuna.engine.cone.Cone;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.hilbert.Algorithm;
import org.lacuna.engine.hull.Stage;
import org.lacuna.engine.partitions.PartitionState;
import org.lacuna.engine.placing.Checkpoints;
import org.lacuna.engine.placing.PlacingState;
import org.lacuna.engine.reduction.ReductionState;
import org.lacuna.engine.run.StateKeeper;
import org.lacuna.engine.sets.Bits;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.Words;

/**
 * The checkpoint of a Hilbert basis: the states of its placing, its reduction and its completion.
 */
public final class CheckpointFolder extends StateFolder<PlacingState> implements Checkpoints {
  private final Path facets;
  private final StateKeeper<ReductionState> reduction;
  private final StateKeeper<CompletionState> completion;

  public CheckpointFolder(
      Path folder,
      Subject subject,
      Settings settings,
      Optional<BigInteger> maxDegree,
      Consumer<String> warnings) {
    this(
        folder,
        subject.cone(settings.symmetry()),
        identity(subject, settings, maxDegree),
        warnings);
  }

  /** That of a whole cone, by the default method. */
  public CheckpointFolder(Path folder, Cone cone, boolean symmetry, Consumer<String> warnings) {
    this(folder, cone, identity(cone, List.of(Algorithm.COMBINED, symmetry)), warnings);
  }

  private CheckpointFolder(Path folder, Cone cone, String identity, Consumer<String> warnings) {
    super(folder, identity, new PlacingLayout(), warnings);
    this.facets = folder.resolve("facets");
    // These two rest on more than the cone: on its group, its degrees, and the order of its forms.
    String whole =
        digest(
            Stream.of(
                List.of(identity, String.valueOf(cone.grading())),
                cone.symmetries(),
                cone.inequalities()));
    this.reduction = open("reduction", whole, new ReductionLayout());
    this.completion = open("completion", whole, new CompletionLayout());
  }

  private static String identity(Cone cone, List<Object> question) {
    return digest(Stream.of(question, cone.generators(), cone.lattice()));
  }

  private static String identity(
      Subject subject, Settings settings, Optional<BigInteger> maxDegree) {
    Cone cone = subject.cone(settings.symmetry());
    Algorithm algorithm =
        settings.algorithm() == Algorithm.AUTO ? Algorithm.COMBINED : settings.algorithm();
    List<Object> question = new ArrayList<>(List.of(algorithm, settings.symmetry()));
    IntVector level = subject.matrix().getLevel();
    if (level != null) {
      question.add(level);
    }
    maxDegree.ifPresent(degree -> question.add(cone.grading() + " up to " + degree));
    return identity(cone, question);
  }

  @Override
  public StateKeeper<ReductionState> reduction() {
    return reduction;
  }

  @Override
  public StateKeeper<CompletionState> completion() {
    return completion;
  }

  @Override
  public Optional<Path> facetFolder() {
    return Optional.of(facets);
  }

  private static void putBits(DataOutputStream out, BitSet bits) throws IOException {
    putAll(out, bits.stream().boxed().toList());
  }

  private static BitSet bits(DataInputStream in) throws IOException {
    BitSet bits = new BitSet();
    list(in, Integer::valueOf).forEach(bits::set);
    return bits;
  }

  /** Format 2 adds how far the step has come. */
  private static final class PlacingLayout implements StateFile.Codec<PlacingState> {
    @Override
    public int format() {
      return 2;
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
      return new PlacingState(
          order, stage, facets, searched, partitions, candidates, simplices, peak);
    }

    @Override
    public String describe(PlacingState state) {
      return state.stage().step() + " generators placed";
    }
  }

  private static final class ReductionLayout implements StateFile.Codec<ReductionState> {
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
        basis.add(
            new PointOrbits.PointOrbit(IntVector.valueOf(text(in)), new BigInteger(text(in))));
      }
      return new ReductionState(basis, list(in, IntVector::valueOf));
    }

    @Override
    public String describe(ReductionState state) {
      return Words.count(state.open().size(), "candidate") + " left to reduce";
    }
  }

  private static final class CompletionLayout implements StateFile.Codec<CompletionState> {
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
      return Words.count(state.forms().size() - 1L, "half-space") + " cut";
    }
  }
}
