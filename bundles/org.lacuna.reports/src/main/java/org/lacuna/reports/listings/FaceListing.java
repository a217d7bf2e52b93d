package org.lacuna.reports.listings;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.FaceClass;
import org.lacuna.model.FacesResult;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.reports.layout.Elements;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.TableGrids;

/** Faces, each by the generators on it: a table's cells, or a semi-graphoid's statements. */
public final class FaceListing extends VectorListing {
  private static final BigInteger MOST_LISTED = BigInteger.valueOf(200_000);
  private static final int NAMED_IN_A_LINE = 12;

  private final FacesResult result;
  private final List<String> names;

  public FaceListing(CompiledModel compiled, FacesResult result) {
    super(compiled);
    this.result = result;
    this.names = Elements.generatorNames(compiled);
    for (FaceClass orbit : result.getOrbits()) {
      long[] on = new long[names.size()];
      orbit.getGenerators().forEach(column -> on[column] = 1);
      add("face", orbit.getSize(), null, IntVector.of(on), null);
    }
  }

  private int dimension(Entry orbit) {
    return result.getOrbits().get(orbit.number() - 1).getDimension();
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.ORBIT,
        Column.count("dimension", orbit -> BigInteger.valueOf(dimension(orbit))),
        Column.SIZE,
        support("generators on it", Entry::representative));
  }

  @Override
  public List<Column> details() {
    return levelsUsed(true);
  }

  @Override
  public List<String> labels() {
    return compiled.columnLabels();
  }

  @Override
  public String heading(Entry orbit) {
    return orbit.heading() + " of dimension " + dimension(orbit);
  }

  private List<String> namesOn(IntVector face, int sign) {
    return IntStream.range(0, face.size())
        .filter(column -> face.signum(column) == sign)
        .mapToObj(names::get)
        .toList();
  }

  /** A face with nearly all generators is told by those that it lacks. */
  private String told(IntVector face, int most) {
    List<String> on = namesOn(face, 1);
    List<String> off = namesOn(face, 0);
    if (on.isEmpty() || off.isEmpty()) {
      return off.isEmpty() ? "all generators" : "no generator";
    }
    boolean isByLack = on.size() > most && off.size() < on.size();
    List<String> listed = isByLack ? off : on;
    return (isByLack ? "all but " : "")
        + String.join(", ", listed.subList(0, Math.min(most, listed.size())))
        + (listed.size() > most ? ", …" : "");
  }

  /** For a line of a terminal. */
  public String brief(IntVector face) {
    return told(face, NAMED_IN_A_LINE / 3);
  }

  @Override
  public String line(Entry orbit, IntVector face) {
    return told(face, NAMED_IN_A_LINE);
  }

  @Override
  public List<Report.Section> sections(Entry orbit, String heading, IntVector face) {
    return List.of(
        compiled.terms() instanceof TableTerms table
            ? Report.Section.of(
                heading, TableGrids.cells(table, cell -> face.signum(cell) > 0 ? "+" : "·"))
            : Report.Section.of(heading, told(face, Integer.MAX_VALUE)));
  }

  @Override
  public boolean opens(Entry orbit) {
    return super.opens(orbit) && orbit.size().compareTo(MOST_LISTED) <= 0;
  }

  /** A symmetry moves only the first of equal columns, and the others follow that. */
  @Override
  public List<IntVector> members(Entry orbit, BigInteger from, int count, Progress progress) {
    Map<IntVector, Integer> firsts = new HashMap<>();
    List<IntVector> columns = compiled.columns();
    int[] first =
        IntStream.range(0, columns.size())
            .map(column -> firsts.computeIfAbsent(columns.get(column), key -> column))
            .toArray();
    Deque<IntVector> open = new ArrayDeque<>(List.of(orbit.representative()));
    Set<IntVector> faces = new TreeSet<>(open);
    try (Run run = new Run(1, progress)) {
      while (!open.isEmpty() && opens(orbit)) {
        run.poll();
        IntVector face = open.pop();
        compiled.matrix().getSymmetries().stream()
            .map(symmetry -> symmetry.pull(face).select(first))
            .filter(faces::add)
            .forEach(open::add);
      }
    }
    return faces.stream().skip(from.longValueExact()).limit(count).toList();
  }
}
