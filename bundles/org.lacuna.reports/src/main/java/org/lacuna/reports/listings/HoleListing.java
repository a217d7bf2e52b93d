package org.lacuna.reports.listings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HoleFamily;
import org.lacuna.model.HolesResult;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Elements;
import org.lacuna.reports.layout.Report;

/** Families of holes, each a point plus the monoid of a face. */
public final class HoleListing extends VectorListing {
  private final List<HoleFamily> families;
  private final GeneratorSums sums;

  public HoleListing(CompiledModel compiled, HolesResult result) {
    super(compiled);
    this.families = result.getFamilies();
    this.sums = new GeneratorSums(compiled);
    families.forEach(
        family -> add("image", family.getSize(), null, family.getHole(), family.getWeights()));
  }

  private HoleFamily family(Entry entry) {
    return families.get(entry.number() - 1);
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.ORBIT,
        Column.SIZE,
        Column.count("face", entry -> BigInteger.valueOf(family(entry).getFace().size())),
        Column.words("independent", entry -> family(entry).isFree() ? "yes" : "no"));
  }

  @Override
  public List<Column> details() {
    return Stream.concat(levelsUsed(false).stream(), Stream.of(denominator())).toList();
  }

  @Override
  public String heading(Entry orbit) {
    List<Integer> face = family(orbit).getFace();
    return orbit.heading()
        + " of this point"
        + (face.isEmpty() ? "" : " plus the monoid of " + Words.count(face.size(), "column"));
  }

  @Override
  public String line(Entry orbit, IntVector member) {
    return sums.point(member, family(orbit)::getWeights);
  }

  @Override
  public List<Report.Section> sections(Entry orbit, String heading, IntVector member) {
    HoleFamily family = family(orbit);
    Report.Section weights = Elements.weights(compiled, sums.names(), family.getWeights());
    List<Report.Section> sections =
        new ArrayList<>(
            List.of(
                Elements.vector(compiled, heading, member),
                new Report.Section(
                    weights.heading() + (family.isUnique() ? ": the only real solution" : ""),
                    weights.lines(),
                    weights.grids())));
    if (!family.getFace().isEmpty()) {
      List<String> labels = compiled.columnLabels();
      sections.add(
          Report.Section.of(
              "The columns"
                  + (family.isFree() ? ", which are independent, so each sum is unique" : ""),
              family.getFace().stream()
                  .map(c -> "N·" + labels.get(c - 1))
                  .collect(Collectors.joining(" + "))));
    }
    return sections;
  }

  /** A family is a point together with a face, which no vector shows. */
  @Override
  public boolean opens(Entry orbit) {
    return false;
  }

  @Override
  public List<IntVector> members(Entry orbit, BigInteger from, int count, Progress progress) {
    return List.of(orbit.representative());
  }
}
