package org.lacuna.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.Hull;
import org.lacuna.engine.cones.hull.InsertionOrder;
import org.lacuna.engine.cones.hull.PairSearch;
import org.lacuna.engine.cones.hull.SuffixCover;
import org.lacuna.engine.cones.hull.Transporter;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.cones.placing.Placing;
import org.lacuna.engine.cones.reduction.Differences;
import org.lacuna.engine.cones.reduction.NarrowSimplex;
import org.lacuna.engine.cones.simplex.Candidates;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetAction;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.terms.SemigraphoidTerms;
import org.lacuna.model.text.Words;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The pair scan, the covering test and the reduction, each beside its plainer twin, on a real hull.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
public class HotLoops {
  private static final int STEP = 64;

  private final Run run = Run.quiet();

  private final PointedCone cone;
  private final SetList facets;
  private final PairSearch indexed;
  private final PairSearch flat;
  private final Transporter still;
  private final SuffixCover cover;
  private final NarrowSimplex narrow;
  private final List<IntVector> candidates;
  private int turn;

  /** The semi-graphoid on 5 variables, near the peak of its hull. */
  public HotLoops() {
    SemigraphoidTerms terms =
        new SemigraphoidTerms(Words.numbered(5), List.of(), Optional.empty(), Optional.empty());
    PointedCone given =
        new LatticeCoordinates(CompiledModel.cone(terms.matrix(run), true), run).cone();
    cone = given.reordered(InsertionOrder.of(given, Tuning.DEFAULT, run));
    Hull hull = new Hull(cone, Tuning.DEFAULT, true, run);
    while (hull.step() < STEP) {
      hull.advance();
    }
    facets = hull.facets().sets();
    indexed = new PairSearch(cone, hull.facets(), STEP, PairSearch.Method.INDEX_AND_RANK, run);
    flat = new PairSearch(cone, hull.facets(), STEP, PairSearch.Method.SCAN, run);
    still = new Transporter(STEP, Permutation.identity(cone.size()));
    cover =
        new SuffixCover(
            new SetAction(cone.symmetries(), cone.size()),
            cone.size(),
            STEP,
            Integer.MAX_VALUE - 1,
            run);
    narrow = NarrowSimplex.of(cone).orElseThrow();
    Candidates found = new Candidates(candidate -> {});
    new Placing(
            Placing.Skipping.EVERYWHERE,
            Tuning.DEFAULT.without(Tuning.Shortcut.CORES),
            Checkpoints.NONE)
        .search(cone, found, () -> found.points().size() > 500, run);
    candidates = List.copyOf(found.points());
  }

  private int next(int count) {
    turn = (turn + 7919) % count;
    return turn;
  }

  private List<Integer> neighbours(PairSearch search) {
    long[] off = facets.get(next(facets.size()));
    List<Integer> found = new ArrayList<>();
    search.around(off).neighbours(still, -1, Bits.size(off), found::add, run);
    return found;
  }

  @Benchmark
  public List<Integer> pairScanIndexed() {
    return neighbours(indexed);
  }

  @Benchmark
  public List<Integer> pairScanFlat() {
    return neighbours(flat);
  }

  @Benchmark
  public boolean coveringTest() {
    return cover.covers(
        Bits.union(
            facets.get(next(facets.size())), Bits.range(cone.size(), STEP + 1, cone.size())));
  }

  @Benchmark
  public Optional<Boolean> reductionNarrow() {
    return narrow.holdsAGenerator(candidates.get(next(candidates.size())));
  }

  @Benchmark
  public boolean reductionWide() {
    return cone.generators().stream()
        .anyMatch(new Differences(cone, candidates.get(next(candidates.size())), run)::staysInside);
  }
}
