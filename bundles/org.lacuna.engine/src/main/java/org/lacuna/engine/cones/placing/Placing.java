package org.lacuna.engine.cones.placing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.Hull;
import org.lacuna.engine.cones.hull.InsertionOrder;
import org.lacuna.engine.cones.hull.Stage;
import org.lacuna.engine.cones.partitions.FacetFolder;
import org.lacuna.engine.cones.partitions.PartitionState;
import org.lacuna.engine.cones.partitions.PlacingJob;
import org.lacuna.engine.cones.pyramid.Pyramids;
import org.lacuna.engine.cones.pyramid.Searched;
import org.lacuna.engine.cones.reduction.Thinning;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The search for candidates by placing generators one at a time.
 *
 * <p>Each new generator adds one pyramid over each facet that it sees. A pyramid of height 1 holds
 * no new irreducible point (the paper's height lemma), and neither does one that symmetry covers.
 * The others are searched. Afterwards the candidates and the generators together hold an image of
 * every element of the Hilbert basis.
 *
 * @param thinning given if a large hull may go into files
 */
public record Placing(
    Skipping skipping, Tuning tuning, Checkpoints checkpoints, Optional<Thinning> thinning) {
  private static final int FEW_FACETS = 3000;

  /** The most bytes of hull that are held on one machine, and on the driver of a cluster. */
  private static final int MOST_HELD = 256 << 20;

  private static final int MOST_ON_DRIVER = 8 << 20;

  /** A placing in memory. */
  public Placing(Skipping skipping, Tuning tuning, Checkpoints checkpoints) {
    this(skipping, tuning, checkpoints, Optional.empty());
  }

  /** How deep pyramids of height 1 are skipped. */
  public enum Skipping {
    EVERYWHERE,
    TOP_LEVEL,
    NOWHERE
  }

  /**
   * What the hull looked like: its largest size, and all its facets if they are few.
   *
   * @param isWidened whether the placing was that of a {@link Widening}
   */
  public record Outcome(long peakFacets, Optional<List<IntVector>> facets, boolean isWidened) {
    /** That of a search in which no one hull was the whole cone's. */
    public static Outcome of(long peakFacets) {
      return new Outcome(peakFacets, Optional.empty(), false);
    }
  }

  /**
   * Searches, asking after the first simplex and after each step whether the candidates are enough
   * to stop. No new orbit of the full group comes after the last asking, even if there is no step
   * to take.
   */
  public Outcome search(PointedCone cone, Candidates candidates, BooleanSupplier enough, Run run) {
    return searchFrom(checkpoints.load(), cone, candidates, enough, run);
  }

  /** The same, for a caller that has loaded the checkpoint. */
  public Outcome searchFrom(
      Optional<PlacingState> saved,
      PointedCone unordered,
      Candidates candidates,
      BooleanSupplier enough,
      Run run) {
    Permutation order =
        saved.map(PlacingState::order).orElseGet(() -> InsertionOrder.of(unordered, tuning, run));

    Optional<Widening> widening =
        saved
            .filter(PlacingState::underAnyGroup)
            .flatMap(state -> Widening.of(unordered, state, thinning.orElseThrow(), run));
    PointedCone cone = widening.map(Widening::wide).orElse(unordered).reordered(order);
    Placement placement = new Placement(order, cone, candidates, widening.isPresent());
    saved.ifPresent(state -> placement.restore(state, run));
    Optional<List<IntVector>> facets = place(placement, saved, enough, run);
    if (widening.isPresent() && !enough.getAsBoolean()) {
      widening.get().addImages(candidates, run);
    }
    return new Outcome(placement.peak(), facets, widening.isPresent());
  }

  /** Returns the facets, if they are few. */
  private Optional<List<IntVector>> place(
      Placement placement, Optional<PlacingState> saved, BooleanSupplier enough, Run run) {
    if (saved.isPresent() && saved.get().partitions().isPresent()) {
      Stage stage = saved.get().stage();
      PartitionState state = saved.get().partitions().get();
      FacetFolder folder = FacetFolder.at(checkpoints.facetFolder().orElseThrow());
      onPartitions(folder, placement, stage, state, run)
          .finish(enough, folder.isSeen(stage.step(), state, run) ? run : run.local());
      return Optional.empty();
    }
    Held held = inMemory(placement, saved, enough, run);
    held.rest().ifPresent(rest -> rest.finish(enough, run));
    return held.facets();
  }

  /**
   * How a placing in memory ends: with all its facets, with steps left to do in files, or neither.
   */
  private record Held(Optional<List<IntVector>> facets, Optional<PartitionedPlacing> rest) {}

  private Held inMemory(
      Placement placement, Optional<PlacingState> saved, BooleanSupplier enough, Run run) {
    PointedCone cone = placement.cone();
    Candidates candidates = placement.candidates();
    boolean skipsNested = skipping == Skipping.EVERYWHERE;
    Searched searched = new Searched(cone, tuning, run);
    Hull hull = new Hull(cone, tuning, true, run);
    if (saved.isPresent()) {
      hull.restore(saved.get().stage(), saved.get().facets());
    } else {
      new Pyramids(
              cone,
              null,
              skipsNested,
              tuning,
              List.of(Bits.range(cone.size(), 0, cone.dimension())),
              false)
          .searchHere(candidates, searched, run);
    }
    placement.hold(hull.facets().size());
    List<long[]> earlier = new ArrayList<>(saved.map(PlacingState::searched).orElse(List.of()));
    boolean mayLeave = thinning.isPresent();
    while (!enough.getAsBoolean() && hull.step() < cone.size()) {
      if (mayLeave && earlier.isEmpty() && isLarge(hull, cone, run)) {
        Optional<PartitionedPlacing> rest = intoFiles(hull, placement, run);
        if (rest.isPresent()) {
          return new Held(Optional.empty(), rest);
        }
        mayLeave = false;
      }
      new Pyramids(
              cone,
              hull.cover(),
              skipsNested,
              tuning,
              hull.pyramids(skipping != Skipping.NOWHERE, earlier),
              true)
          .searchInto(
              candidates,
              searched,
              done -> {
                checkpoints.offer(
                    placement.state(hull, Stream.concat(earlier.stream(), done.stream()).toList()));
                placement.reportAgain(hull.step(), run);
              },
              run);
      earlier.clear();
      if (enough.getAsBoolean()) {
        break;
      }
      if (hull.step() + 1 < cone.size() || hasFewFacets(hull)) {
        hull.advance();
      } else {
        hull.abandon();
      }
      placement.hold(hull.facets().size());
      checkpoints.offer(placement.state(hull, List.of()));
      placement.report(hull.step(), hull.facets().size(), run);
    }
    if (hull.step() < cone.size() || !hasFewFacets(hull) || candidates.points().isEmpty()) {
      return new Held(Optional.empty(), Optional.empty());
    }
    return new Held(
        Optional.of(
            run.map(
                hull.facets().size(),
                f -> cone.formWithValues(hull.facets().values(f)).numerators())),
        Optional.empty());
  }

  private static boolean hasFewFacets(Hull hull) {
    return !hull.isPruned() && hull.facets().size() <= FEW_FACETS;
  }

  /** By an estimate of what a step takes: sets and an index for all facets, and values for some. */
  private static boolean isLarge(Hull hull, PointedCone cone, Run run) {
    long bytes =
        (60 + 20L * Bits.words(cone.size())) * hull.facets().size()
            + (200 + 16L * cone.size()) * hull.facets().representatives().size();
    return bytes
        > Math.min(
            run.memory().budget() / 8, run.budget(run.isLocal() ? MOST_HELD : MOST_ON_DRIVER));
  }

  /** The rest of the placing, unless there is no folder for it that all its machines see. */
  private Optional<PartitionedPlacing> intoFiles(Hull hull, Placement placement, Run run) {
    Optional<FacetFolder> made = FacetFolder.make(checkpoints.facetFolder());
    if (made.isEmpty()) {
      return Optional.empty();
    }
    FacetFolder folder = made.get();
    Stage held = hull.stage();
    Stage stage =
        held.symmetrySince() >= 0 || placement.cone().symmetries().isEmpty()
            ? held
            : new Stage(held.step(), held.step(), held.pruned(), held.group());
    PartitionState state = PartitionState.reading(false, 1);
    boolean isUsed = false;
    try {
      folder.writeSeeds(stage, 0, 1, hull.facets().representativeSets(), placement.cone(), run);
      isUsed = folder.isSeen(hull.step(), state, run);
      return isUsed
          ? Optional.of(onPartitions(folder, placement, stage, state, run))
          : Optional.empty();
    } finally {
      if (!isUsed) {
        folder.discard();
      }
    }
  }

  private PartitionedPlacing onPartitions(
      FacetFolder folder, Placement placement, Stage stage, PartitionState state, Run run) {
    PlacingJob job =
        new PlacingJob(
            ThreadLocalRandom.current().nextLong(),
            placement.cone(),
            tuning,
            skipping != Skipping.NOWHERE,
            skipping == Skipping.EVERYWHERE,
            thinning.orElseThrow());
    return new PartitionedPlacing(job, folder, placement, stage, state, checkpoints, run);
  }
}
