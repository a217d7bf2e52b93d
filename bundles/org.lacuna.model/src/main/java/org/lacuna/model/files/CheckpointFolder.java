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
import org.lacuna.engine.cones.completion.CompletionState;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hull.Stage;
import org.lacuna.engine.cones.partitions.PartitionState;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.cones.placing.PlacingState;
import org.lacuna.engine.cones.reduction.ReductionState;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.foundations.sets.Bits;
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

  /** That of a question about a model, with a bound on the degree if it has one. */
  public CheckpointFolder(
      Path folder,
      Subject subject,
      Settings settings,
      Optional<BigInteger> maxDegree,
      Consumer<String> warnings) {
    this(folder, Search.of(subject, settings, maxDegree), warnings);
  }

  /** That of a model's whole cone, by the default method. */
  public static CheckpointFolder ofWholeCone(
      Path folder, Subject subject, boolean symmetry, Consumer<String> warnings) {
    return new CheckpointFolder(
        folder, Search.whole(subject.cone(symmetry), symmetry, symmetry), warnings);
  }

  /** The same for a survey's case, which has one group whenever it has any. */
  public static CheckpointFolder ofCase(
      Path folder, Cone cone, boolean symmetry, Consumer<String> warnings) {
    return new CheckpointFolder(folder, Search.whole(cone, symmetry, false), warnings);
  }

  private CheckpointFolder(Path folder, Search search, Consumer<String> warnings) {
    super(folder, search::ofPlacing, new PlacingLayout(search.groupMayDiffer()), warnings);
    this.facets = folder.resolve("facets");
    this.reduction = open("reduction", format -> search.ofBasis(), new ReductionLayout());
    this.completion = open("completion", format -> search.ofBasis(), new CompletionLayout());
  }

  /**
   * All that the states depend on.
   *
   * @param question the algorithm, whether it has symmetry, and which elements are wanted
   * @param groupMayDiffer whether the same question can be put to the cone with another group
   */
  private record Search(Cone cone, List<Object> question, boolean groupMayDiffer) {
    static Search whole(Cone cone, boolean symmetry, boolean groupMayDiffer) {
      return new Search(cone, List.of(Algorithm.COMBINED, symmetry), groupMayDiffer);
    }

    static Search of(Subject subject, Settings settings, Optional<BigInteger> maxDegree) {
      Cone cone = subject.cone(settings.symmetry());
      Algorithm algorithm =
          settings.algorithm() == Algorithm.AUTO ? Algorithm.COMBINED : settings.algorithm();
      List<Object> question = new ArrayList<>(List.of(algorithm, settings.symmetry()));
      IntVector level = subject.matrix().getLevel();
      if (level != null) {
        question.add(level);
      }
      maxDegree.ifPresent(degree -> question.add(cone.grading() + " up to " + degree));
      return new Search(
          cone, question, settings.symmetry() && algorithm == Algorithm.COMBINED && level == null);
    }

    private String withoutGroup() {
      return digest(Stream.of(question, cone.generators(), cone.lattice()));
    }

    String ofPlacing(int format) {
      return format < PlacingLayout.NAMES_GROUP
          ? withoutGroup()
          : digest(Stream.of(List.of(withoutGroup()), cone.symmetries()));
    }

    /** The reduction and the completion also rest on the degrees, and on the order of the forms. */
    String ofBasis() {
      return digest(
          Stream.of(
              List.of(withoutGroup(), String.valueOf(cone.grading())),
              cone.symmetries(),
              cone.inequalities()));
    }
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

  /** Format 2 adds how far the step has come, and format 3 names the group. */
  private record PlacingLayout(boolean groupMayDiffer) implements StateFile.Codec<PlacingState> {
    static final int NAMES_GROUP = 3;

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
      return format < NAMES_GROUP && groupMayDiffer ? state.withUnknownGroup() : state;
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
