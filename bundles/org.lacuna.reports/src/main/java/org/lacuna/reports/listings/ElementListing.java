package org.lacuna.reports.listings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.MinimalPoint;
import org.lacuna.model.Orbit;
import org.lacuna.model.analysis.BasisKind;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.questions.HilbertAnalysis;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.reports.layout.Elements;
import org.lacuna.reports.layout.NamedVectors;
import org.lacuna.reports.layout.PolyhedronReport;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.pictures.PlanePicture;
import org.lacuna.reports.pictures.PolyhedronPicture;

/** The elements of a Hilbert basis, after the minimal points if it is a polyhedron's. */
public final class ElementListing extends VectorListing {
  private static final String HOLE = "hole";
  private final HilbertResult result;
  private final List<Orbit> orbits;
  private final GeneratorSums sums;
  private @Nullable OrbitElements elements;
  private @Nullable List<IntVector> holes;

  public ElementListing(CompiledModel compiled, HilbertResult result) {
    super(compiled);
    this.result = result;
    this.orbits = HilbertAnalysis.listed(result);
    this.sums = new GeneratorSums(compiled);
    for (Orbit orbit : orbits) {
      add(
          orbit instanceof MinimalPoint ? "point" : orbit.isHole() ? HOLE : "generator",
          orbit.getSize(),
          orbit.getDegree(),
          orbit.getRepresentative(),
          orbit.getWeights());
    }
  }

  public static boolean isHole(Entry orbit) {
    return orbit.kind().equals(HOLE);
  }

  private synchronized OrbitElements elements() {
    if (elements == null) {
      elements = new OrbitElements(compiled, result, Progress.NONE);
    }
    return elements;
  }

  @Override
  public Optional<Entry> first() {
    return entries().stream().filter(ElementListing::isHole).findFirst().or(super::first);
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.ORBIT,
        Column.DEGREE,
        Column.SIZE,
        Column.count("stabiliser", entry -> result.getGroupOrder().divide(entry.size())),
        Column.words("kind", Entry::kind));
  }

  @Override
  public List<Column> details() {
    List<Column> details = new ArrayList<>(levelsUsed(false));
    if (entries().stream().anyMatch(ElementListing::isHole)) {
      details.add(denominator());
    }
    return details;
  }

  private RationalVector weights(Entry orbit, IntVector member) {
    return orbit
        .weights()
        .filter(known -> member.equals(orbit.representative()))
        .orElseGet(() -> elements().weights(member));
  }

  @Override
  public String line(Entry orbit, IntVector member) {
    return BasisKind.of(result) instanceof BasisKind.LatticePoints
        ? "(" + member.slice(0, PolyhedronReport.coordinates(compiled)).join(", ") + ")"
        : sums.point(member, () -> weights(orbit, member));
  }

  @Override
  public List<Report.Section> sections(Entry orbit, String heading, IntVector member) {
    if (BasisKind.of(result) instanceof BasisKind.LatticePoints) {
      return List.of(
          NamedVectors.of(compiled)
              .map(named -> named.section(heading, member))
              .orElseGet(() -> Report.Section.of(heading, line(orbit, member)))
              .with(
                  PolyhedronPicture.of(
                      compiled, result, PolyhedronReport.coordinates(compiled), member)));
    }
    Report.Section vector = Elements.vector(compiled, heading, member);
    if (compiled.terms() instanceof ConeTerms && member.size() == 2) {
      vector =
          vector.with(
              Optional.of(
                  new PlanePicture(
                      compiled.columns(),
                      Lattice.spannedBy(compiled.cone(false).lattice(), 2),
                      someHoles(),
                      member)));
    }
    if (compiled.terms() instanceof TableTerms && !isHole(orbit) && compiled.columnCount() > 2000) {
      return List.of(vector, Report.Section.of("A table with these margins", line(orbit, member)));
    }
    return List.of(vector, Elements.weights(compiled, sums.names(), weights(orbit, member)));
  }

  @Override
  public List<IntVector> members(Entry orbit, BigInteger from, int count, Progress progress) {
    return opens(orbit)
        ? elements().page(orbits.get(orbit.number() - 1), from, count)
        : List.of(orbit.representative());
  }

  /** As many as a picture can show. */
  private synchronized List<IntVector> someHoles() {
    if (holes == null) {
      holes =
          entries().stream()
              .filter(ElementListing::isHole)
              .limit(2000)
              .flatMap(hole -> members(hole, BigInteger.ZERO, 12, Progress.NONE).stream())
              .toList();
    }
    return holes;
  }
}
