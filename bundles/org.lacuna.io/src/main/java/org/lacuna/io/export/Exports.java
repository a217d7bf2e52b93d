package org.lacuna.io.export;

import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.drawing.LatexText;
import org.lacuna.io.drawing.SvgPen;
import org.lacuna.io.listings.ElementListing;
import org.lacuna.io.pictures.MatrixPicture;
import org.lacuna.io.report.Grid;
import org.lacuna.io.report.Listing;
import org.lacuna.io.report.Report;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.LatticeKind;
import org.lacuna.model.Orbit;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.InputException;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.questions.HilbertAnalysis;

/** Writes defining matrices, Hilbert bases and grids in each {@link Format}. */
public final class Exports {
  private Exports() {}

  public static void matrix(Subject subject, Format format, Writer out) {
    matrix(subject, List.of(), format, out);
  }

  /** JSON also has what was assumed in reading the model. */
  public static void matrix(Subject subject, List<Assumption> read, Format format, Writer out) {
    List<IntVector> rows = subject.rows();
    switch (format) {
      case JSON ->
          JsonText.line(
              out,
              json ->
                  ResultJson.assumptions(
                      read,
                      json.field("model", subject.name())
                          .field("rows", rows)
                          .field("rowLabels", subject.rowLabels())
                          .field("columnLabels", subject.columnLabels())));
      case FOUR_TI_TWO -> vectors(rows, subject.columns().size(), out);
      case NORMALIZ -> {
        boolean own = subject.matrix().getLattice() == LatticeKind.GENERATED;
        Sheet.write(out, "amb_space " + rows.size() + "\n");
        spanning(own ? "cone_and_lattice" : "cone", subject.columns(), rows.size(), out);
        if (subject.matrix().getLattice() == LatticeKind.GIVEN) {
          spanning("lattice", subject.matrix().getLatticeBasis(), rows.size(), out);
        }
        if (subject.matrix().getLevel() != null) {
          Sheet.write(out, "dehomogenization\n" + subject.matrix().getLevel() + "\n");
        }
        Sheet.write(out, "HilbertBasis\n");
      }
      case CSV, LATEX -> grid(matrixGrid(subject), format, out);
      case SVG -> Sheet.write(out, SvgPen.of(new MatrixPicture(subject)));
      case HTML, PNG ->
          throw new InputException(
              "a matrix cannot be written as "
                  + format.title()
                  + "; choose SVG, or a format for tables");
    }
  }

  /** Normaliz passes over a matrix with no rows, so the zero vector stands for none. */
  private static void spanning(String type, List<IntVector> vectors, int length, Writer out) {
    List<IntVector> rows = vectors.isEmpty() ? List.of(IntVector.zero(length)) : vectors;
    Sheet.write(out, type + " " + rows.size() + "\n");
    rows.forEach(row -> Sheet.write(out, row + "\n"));
  }

  /** Vectors of one length, in 4ti2's layout. */
  public static void vectors(List<IntVector> vectors, int length, Writer out) {
    Sheet.write(out, vectors.size() + " " + length + "\n");
    vectors.forEach(vector -> Sheet.write(out, vector + "\n"));
  }

  public static Grid matrixGrid(Subject subject) {
    return new Grid(
        "",
        subject.columnLabels(),
        subject.rowLabels(),
        subject.rows().stream().map(Exports::texts).toList());
  }

  /** A section's tables. In LaTeX its sentences follow, since they may be the legend. */
  public static void tables(Report.Section section, Format format, Writer out) {
    grids(section.grids(), format, out);
    if (format == Format.LATEX) {
      section.lines().forEach(line -> Sheet.write(out, "\\par " + LatexText.of(line) + "\n"));
    }
  }

  /**
   * The grids of a section. In CSV, slices with the same columns make one table, with their titles
   * in a first column.
   */
  public static void grids(List<Grid> grids, Format format, Writer out) {
    if (format == Format.LATEX || grids.size() == 1) {
      grids.forEach(grid -> grid(grid, format, out));
      return;
    }
    List<String> header = List.of();
    for (Grid grid : grids) {
      List<List<String>> rows = grid.withLabels();
      for (int r = rows.get(0).equals(header) ? 1 : 0; r < rows.size(); r++) {
        Sheet.write(
            out,
            Sheet.csv(
                Stream.concat(Stream.of(r == 0 ? "" : grid.title()), rows.get(r).stream())
                    .toList()));
      }
      header = rows.get(0);
    }
  }

  /** A grid for pasting into a spreadsheet or a letter. */
  public static void tabbed(Grid grid, Writer out) {
    grid.withLabels()
        .forEach(
            row ->
                Sheet.write(
                    out,
                    row.stream()
                        .map(cell -> Sheet.inert(cell.replaceAll("\\s", " ")))
                        .collect(Collectors.joining("\t", "", "\n"))));
  }

  /** A grid as CSV or LaTeX. */
  public static void grid(Grid grid, Format format, Writer out) {
    if (format == Format.LATEX && !grid.title().isEmpty()) {
      Sheet.write(out, "% " + LatexText.of(grid.title()) + "\n");
    }
    List<List<String>> rows = grid.withLabels();
    Sheet sheet =
        new Sheet(
            format,
            rows.get(0),
            rows.get(0).size() > 1
                && rows.stream()
                    .skip(1)
                    .anyMatch(row -> row.get(row.size() - 1).length() > LatexPaper.LONG_CELL),
            out);
    rows.subList(1, rows.size()).forEach(sheet::row);
    sheet.end();
  }

  /**
   * A Hilbert basis. The formats of 4ti2 and Normaliz know no orbits, so they always list every
   * element; the others do so with {@code all}.
   */
  public static void basis(
      HilbertResult result,
      Subject subject,
      Format format,
      boolean all,
      Progress progress,
      Writer out) {
    boolean lists = all || format == Format.FOUR_TI_TWO || format == Format.NORMALIZ;
    List<Orbit> orbits = HilbertAnalysis.listed(result);
    if (lists) {
      OrbitElements.checkListable(orbits);
    }

    try (OrbitElements elements = new OrbitElements(subject, result, progress)) {
      if (format == Format.CSV || format == Format.LATEX) {
        Sheet sheet =
            new Sheet(
                format,
                Stream.concat(
                        Stream.of("kind", "orbit", "degree", "size"), subject.rowLabels().stream())
                    .toList(),
                out);
        List<Listing.Entry> entries = new ElementListing(subject, result).entries();
        for (int i = 0; i < orbits.size(); i++) {
          List<String> head =
              List.of(
                  entries.get(i).kind(),
                  Integer.toString(i + 1),
                  Objects.toString(orbits.get(i).getDegree(), ""),
                  orbits.get(i).getSize().toString());
          BiConsumer<Orbit, IntVector> row =
              (orbit, vector) ->
                  sheet.row(Stream.concat(head.stream(), texts(vector).stream()).toList());
          if (all) {
            elements.forEach(List.of(orbits.get(i)), row);
          } else {
            row.accept(orbits.get(i), orbits.get(i).getRepresentative());
          }
        }
        result
            .getLineality()
            .forEach(
                line ->
                    sheet.row(
                        Stream.concat(Stream.of("line", "", "", ""), texts(line).stream())
                            .toList()));
        sheet.end();
        return;
      }
      List<IntVector> units = new ArrayList<>();
      if (format == Format.NORMALIZ) {
        result.getLineality().forEach(line -> units.addAll(List.of(line, line.negate())));
        if (units.isEmpty() && orbits.isEmpty()) {
          units.add(IntVector.zero(result.getAmbientDimension()));
        }
      }
      BigInteger size = HilbertAnalysis.size(orbits).add(BigInteger.valueOf(units.size()));
      Sheet.write(
          out,
          format == Format.NORMALIZ
              ? "amb_space " + result.getAmbientDimension() + "\ncone_and_lattice " + size + "\n"
              : size + " " + result.getAmbientDimension() + "\n");
      elements.forEach(orbits, (orbit, element) -> Sheet.write(out, element + "\n"));
      units.forEach(unit -> Sheet.write(out, unit + "\n"));
    }
  }

  private static List<String> texts(IntVector vector) {
    return vector.entries().stream().map(BigInteger::toString).toList();
  }
}
