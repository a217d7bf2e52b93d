package org.lacuna.reports.layout;

import java.util.List;
import java.util.Optional;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Spot;
import org.lacuna.reports.maths.Expression;
import org.lacuna.reports.maths.Notation;

/**
 * A result, laid out for people.
 *
 * @param verdict the answer in one sentence
 * @param doubts the assumptions under which another verdict is as plausible. They stand directly
 *     under it
 * @param facts the figures behind it
 * @param method how it was computed, which may differ from run to run
 */
public record Report(
    String verdict,
    List<String> doubts,
    List<Fact> facts,
    List<Section> sections,
    List<Fact> method) {
  public Report(String verdict, List<Fact> facts, List<Section> sections, List<Fact> method) {
    this(verdict, List.of(), facts, sections, method);
  }

  public Report with(List<Section> others) {
    return new Report(verdict, doubts, facts, others, method);
  }

  /** The verdict and the doubts, as a section. */
  public Section lead() {
    return new Section(verdict, doubts, List.of());
  }

  /** A named figure. */
  public record Fact(String name, String value) implements Spot {}

  /** A formula, with a caption that may be empty. */
  public record Equation(String caption, Expression expression) implements Spot {
    /** As a terminal shows it. */
    public String text() {
      return (caption.isEmpty() ? "" : caption + ": ")
          + String.join("", Notation.TEXT.pieces(expression));
    }
  }

  /**
   * A heading with sentences, formulas, perhaps a figure, and grids under it.
   *
   * @param orbit the number of the orbit that it is about, or 0
   */
  public record Section(
      String heading,
      List<String> lines,
      List<Grid> grids,
      Optional<Picture> figure,
      List<Equation> equations,
      int orbit) {
    private static final int MOST_LINES_OF_A_MODEL = 200;

    public Section(String heading, List<String> lines, List<Grid> grids, Optional<Picture> figure) {
      this(heading, lines, grids, figure, List.of(), 0);
    }

    public Section(String heading, List<String> lines, List<Grid> grids) {
      this(heading, lines, grids, Optional.empty());
    }

    public Section ofOrbit(int number) {
      return new Section(heading, lines, grids, figure, equations, number);
    }

    public Section withHeading(String other) {
      return new Section(other, lines, grids, figure, equations, orbit);
    }

    public Section withLines(List<String> others) {
      return new Section(heading, others, grids, figure, equations, orbit);
    }

    public Section withGrids(List<Grid> others) {
      return new Section(heading, lines, others, figure, equations, orbit);
    }

    public Section withEquations(List<Equation> others) {
      return new Section(heading, lines, grids, figure, others, orbit);
    }

    public Section with(Expression formula) {
      return withEquations(List.of(new Equation("", formula)));
    }

    /** The start of a model's text. */
    public static Section ofModel(String source) {
      return new Section("Model", source.lines().limit(MOST_LINES_OF_A_MODEL).toList(), List.of());
    }

    public Section with(Optional<Picture> picture) {
      return new Section(heading, lines, grids, picture, equations, orbit);
    }

    public static Section of(String heading, String... lines) {
      return new Section(heading, List.of(lines), List.of());
    }

    public static Section of(String heading, List<Grid> grids) {
      return new Section(heading, List.of(), grids);
    }
  }
}
