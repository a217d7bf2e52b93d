package org.lacuna.engine.evidence.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.cone.PointOrbits;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.CheckFailedException;

/**
 * The parts of a proof that are about the listed elements: their orbits, and what they can be taken
 * from.
 */
final class BasisProof {
  private static final int MOST_ANSWERED = 1 << 18;
  private static final int MOST_USEFUL = 256;

  private final Engine engine;
  private final PointedCone cone;
  private final IntVector grading;
  private final Membership membership;
  private final List<PointOrbits.PointOrbit> orbits = new ArrayList<>();
  private final Set<IntVector> representatives = new HashSet<>();

  /** The elements of the first orbits by degree, as many as have been needed. */
  private final List<Element> lowest = new ArrayList<>();

  private final Set<IntVector> listed = new HashSet<>();
  private int listedOrbits;

  /** Forms that have shown differences to be outside the cone, the latest first. */
  private final List<IntVector> walls = new ArrayList<>();

  /** Neighbouring simplices share points and summands, so the latest of each are tried first. */
  private final Map<IntVector, String> answered = new HashMap<>();

  private final List<IntVector> useful = new ArrayList<>();

  private record Element(IntVector point, BigInteger degree) {}

  BasisProof(Engine engine, PointedCone cone, HilbertBasis basis) {
    this.engine = engine;
    this.cone = cone;
    this.grading = engine.coordinates().weight();
    this.membership = cone.membership(engine.run());
    for (HilbertBasis.Orbit orbit : basis.orbits()) {
      IntVector point = engine.coordinates().fromUser(orbit.representative());
      orbits.add(new PointOrbits.PointOrbit(point, orbit.size()));
      representatives.add(point);
    }
    orbits.sort(Comparator.comparing(orbit -> grading.dot(orbit.least())));
  }

  void writeOrbits(ProofText text) {
    text.line("orbits", orbits.size());
    for (PointOrbits.PointOrbit orbit : orbits) {
      text.line(orbit.size());
      text.line(engine.coordinates().toUser(orbit.least()));
      text.line(orbit.least(), "", ProofText.of(membership.weights(orbit.least())));
    }
    text.line("irreducible");
    orbits.forEach(orbit -> listUpToHalf(orbit.least()));
    text.lines(engine.run().map(orbits.size(), i -> separation(orbits.get(i).least())));
  }

  /** Returns half the point's degree, once all elements up to that degree are listed. */
  private BigInteger listUpToHalf(IntVector point) {
    BigInteger half = grading.dot(point).shiftRight(1);
    for (; listedOrbits < orbits.size(); listedOrbits++) {
      BigInteger degree = grading.dot(orbits.get(listedOrbits).least());
      if (degree.compareTo(half) > 0) {
        break;
      }
      for (IntVector element : engine.orbits().points(orbits.get(listedOrbits))) {
        lowest.add(new Element(element, degree));
        listed.add(element);
      }
    }
    return half;
  }

  /** Forms of which one is greater on each element of at most half the degree than on the point. */
  private String separation(IntVector point) {
    BigInteger half = grading.dot(point).shiftRight(1);
    List<IntVector> forms = new ArrayList<>();
    if (lowest.isEmpty() || lowest.get(0).degree().compareTo(half) > 0) {
      return "0";
    }
    Membership own = cone.membership(engine.run());
    for (int h = 0; h < lowest.size() && lowest.get(h).degree().compareTo(half) <= 0; h++) {
      if (isInside(point.minus(lowest.get(h).point()), forms, own)) {
        throw failure(point, "is listed, but is reducible");
      }
    }
    StringBuilder text = new StringBuilder().append(forms.size());
    forms.forEach(form -> text.append("  ").append(form));
    return text.toString();
  }

  /** Asks the forms first, and adds one if the point is outside and none of them shows it. */
  private static boolean isInside(IntVector point, List<IntVector> forms, Membership membership) {
    for (int f = 0; f < forms.size(); f++) {
      if (forms.get(f).dot(point).signum() < 0) {
        Collections.swap(forms, f, f / 2);
        return false;
      }
    }
    IntVector form = membership.separate(point);
    if (form != null) {
      forms.add(0, form);
    }
    return form == null;
  }

  /** An element that can be taken from a lattice point of the cone, and the weights of the rest. */
  String summand(IntVector point) {
    if (listed.contains(point) || representatives.contains(point)) {
      return point + " 1 0";
    }
    if (answered.size() > MOST_ANSWERED) {
      answered.clear();
    }
    return answered.computeIfAbsent(point, this::findSummand);
  }

  private String findSummand(IntVector point) {
    BigInteger half = listUpToHalf(point);
    walls.subList(Math.min(walls.size(), 4 * cone.dimension()), walls.size()).clear();
    useful.subList(Math.min(useful.size(), MOST_USEFUL), useful.size()).clear();
    for (int h = 0; h < useful.size(); h++) {
      if (isInside(point.minus(useful.get(h)), walls, membership)) {
        return taken(useful.remove(h), point);
      }
    }
    for (int h = 0; h < lowest.size() && lowest.get(h).degree().compareTo(half) <= 0; h++) {
      if (isInside(point.minus(lowest.get(h).point()), walls, membership)) {
        return taken(lowest.get(h).point(), point);
      }
    }
    if (!representatives.contains(engine.orbits().orbitOf(point).least())) {
      throw failure(point, "is no sum of listed elements");
    }
    return point + " 1 0";
  }

  private String taken(IntVector summand, IntVector point) {
    useful.add(0, summand);
    return summand + "  " + ProofText.of(membership.weights(point.minus(summand)));
  }

  private CheckFailedException failure(IntVector point, String fault) {
    return new CheckFailedException(
        "the check failed: (" + engine.coordinates().toUser(point).join(", ") + ") " + fault);
  }
}
