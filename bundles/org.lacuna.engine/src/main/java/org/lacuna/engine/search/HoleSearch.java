package org.lacuna.engine.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.lacuna.engine.Algorithm;
import org.lacuna.engine.HilbertBasis;
import org.lacuna.engine.Hole;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.cone.ColumnWeights;
import org.lacuna.engine.cone.Faces;
import org.lacuna.engine.cone.Frame;
import org.lacuna.engine.cone.Membership;
import org.lacuna.engine.cone.PointOrbits;
import org.lacuna.engine.cone.PointedCone;
import org.lacuna.engine.placing.Harvest;
import org.lacuna.engine.placing.Placing;
import org.lacuna.engine.placing.Tuning;
import org.lacuna.engine.run.Run;

/**
 * Decides normality, and stops at the first step of the placing that proves a hole.
 *
 * <p>From any candidate, generators are taken away while it stays in the cone. What is left, unless
 * it is zero, is no sum of generators. The least face that holds it is then not normal, and a basis
 * element of a face is one of the cone, so that smaller cone yields the witness.
 */
public final class HoleSearch {
  private final Frame frame;
  private final PointOrbits orbits;
  private final Tuning tuning;
  private final Run run;

  public HoleSearch(Frame frame, PointOrbits orbits, Tuning tuning, Run run) {
    this.frame = frame;
    this.orbits = orbits;
    this.tuning = tuning;
    this.run = run;
  }

  public Optional<Hole> hole() {
    return frame
        .missingUnit()
        .or(() -> outsideMonoid().map(this::irreducibleBelow))
        .map(vector -> new Hole(vector, new ColumnWeights(frame, run).of(vector)));
  }

  public boolean isNormal() {
    return frame.missingUnit().isEmpty() && outsideMonoid().isEmpty();
  }

  private Optional<IntVector> outsideMonoid() {
    run.progress().phase("Placing generators");
    PointedCone cone = frame.cone();
    Queue<IntVector> fresh = new ConcurrentLinkedQueue<>();
    NavigableSet<IntVector> remainders =
        new TreeSet<>(
            Comparator.<IntVector, BigInteger>comparing(frame.weight()::dot)
                .thenComparing(Comparator.naturalOrder()));
    Placing.search(
        cone,
        Placing.Skipping.EVERYWHERE,
        tuning,
        new Harvest(fresh::add),
        () -> {
          List<IntVector> batch = List.copyOf(fresh);
          fresh.clear();
          run.map(batch.size(), i -> remainder(batch.get(i))).stream()
              .filter(x -> !x.isZero())
              .forEach(remainders::add);
          return !remainders.isEmpty();
        },
        run);
    return remainders.stream().findFirst();
  }

  private IntVector remainder(IntVector point) {
    Membership membership = frame.cone().membership(run);
    IntVector rest = point;
    List<IntVector> cuts = new ArrayList<>();
    for (IntVector generator : frame.cone().generators()) {
      while (true) {
        IntVector less = rest.minus(generator);
        if (cuts.stream().anyMatch(cut -> cut.dot(less).signum() < 0)) {
          break;
        }
        IntVector cut = membership.separate(less);
        if (cut == null) {
          rest = less;
        } else {
          cuts.add(cut);
        }
      }
    }
    return rest;
  }

  private IntVector irreducibleBelow(IntVector point) {
    Frame face =
        new Frame(Faces.asCone(frame.cone(), Faces.leastFace(frame.cone(), point, run)), run);
    boolean proper = face.cone().dimension() < frame.cone().dimension();
    BasisSearch search =
        proper
            ? new BasisSearch(face, new PointOrbits(face, run), tuning, run)
            : new BasisSearch(frame, orbits, tuning, run);
    IntVector hole =
        search.hilbertBasis(Algorithm.AUTO).orbits().stream()
            .filter(HilbertBasis.Orbit::isHole)
            .findFirst()
            .orElseThrow()
            .representative();
    return proper ? frame.toUser(orbits.orbitOf(hole).least()) : hole;
  }
}
