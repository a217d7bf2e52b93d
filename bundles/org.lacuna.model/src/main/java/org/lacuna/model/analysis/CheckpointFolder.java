package org.lacuna.model.analysis;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lacuna.engine.cones.completion.CompletionCodec;
import org.lacuna.engine.cones.completion.CompletionState;
import org.lacuna.engine.cones.cone.BasisQuestion;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.cones.placing.PlacingCodec;
import org.lacuna.engine.cones.placing.PlacingState;
import org.lacuna.engine.cones.pyramid.DescentCodec;
import org.lacuna.engine.cones.pyramid.DescentState;
import org.lacuna.engine.cones.reduction.ReductionCodec;
import org.lacuna.engine.cones.reduction.ReductionState;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.model.files.StateFolder;

/**
 * The checkpoint of a Hilbert basis: the states of its placing or descent, its reduction and its
 * completion.
 */
public final class CheckpointFolder extends StateFolder<PlacingState> implements Checkpoints {
  private final Path facets;
  private final StateKeeper<DescentState> descent;
  private final StateKeeper<ReductionState> reduction;
  private final StateKeeper<CompletionState> completion;

  /** That of a question about a model, with a bound on the degree if it has one. */
  public CheckpointFolder(
      Path folder,
      CompiledModel compiled,
      boolean symmetry,
      Algorithm algorithm,
      Optional<BigInteger> maxDegree,
      Consumer<String> warnings) {
    this(folder, question(compiled, symmetry, algorithm, maxDegree), warnings);
  }

  /** That of a model's whole cone, by the default method. */
  public static CheckpointFolder ofWholeCone(
      Path folder, CompiledModel compiled, boolean symmetry, Consumer<String> warnings) {
    return new CheckpointFolder(
        folder, whole(compiled.cone(symmetry), symmetry, symmetry), warnings);
  }

  /** The same for a survey's case, which has one group whenever it has any. */
  public static CheckpointFolder ofCase(
      Path folder, Cone cone, boolean symmetry, Consumer<String> warnings) {
    return new CheckpointFolder(folder, whole(cone, symmetry, false), warnings);
  }

  private CheckpointFolder(Path folder, BasisQuestion question, Consumer<String> warnings) {
    super(folder, new PlacingCodec(question), warnings);
    this.facets = folder.resolve("facets");
    this.descent = open("descent", new DescentCodec(question));
    this.reduction = open("reduction", new ReductionCodec(question));
    this.completion = open("completion", new CompletionCodec(question));
  }

  private static BasisQuestion whole(Cone cone, boolean symmetry, boolean groupMayDiffer) {
    return new BasisQuestion(cone, List.of(Algorithm.COMBINED, symmetry), groupMayDiffer);
  }

  private static BasisQuestion question(
      CompiledModel compiled, boolean symmetry, Algorithm chosen, Optional<BigInteger> maxDegree) {
    Cone cone = compiled.cone(symmetry);
    Algorithm algorithm = chosen == Algorithm.AUTO ? Algorithm.COMBINED : chosen;
    List<Object> terms = new ArrayList<>(List.of(algorithm, symmetry));
    IntVector level = compiled.matrix().getLevel();
    if (level != null) {
      terms.add(level);
    }
    maxDegree.ifPresent(degree -> terms.add(cone.grading() + " up to " + degree));
    return new BasisQuestion(
        cone, terms, symmetry && algorithm == Algorithm.COMBINED && level == null);
  }

  @Override
  public StateKeeper<DescentState> descent() {
    return descent;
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
}
