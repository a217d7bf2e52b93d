package org.lacuna.reports.layout;

import java.util.List;
import java.util.Optional;
import org.lacuna.reports.drawing.Picture;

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

  /** A named figure. */
  public record Fact(String name, String value) {}

  /**
   * A heading with sentences, perhaps a figure, and grids under it.
   *
   * @param orbit the number of the orbit that it is about, or 0
   */
  public record Section(
      String heading, List<String> lines, List<Grid> grids, Optional<Picture> figure, int orbit) {
    public Section(String heading, List<String> lines, List<Grid> grids, Optional<Picture> figure) {
      this(heading, lines, grids, figure, 0);
    }

    public Section(String heading, List<String> lines, List<Grid> grids) {
      this(heading, lines, grids, Optional.empty());
    }

    public Section ofOrbit(int number) {
      return new Section(heading, lines, grids, figure, number);
    }

    public Section with(Optional<Picture> picture) {
      return new Section(heading, lines, grids, picture, orbit);
    }

    public static Section of(String heading, String... lines) {
      return new Section(heading, List.of(lines), List.of());
    }

    public static Section of(String heading, List<Grid> grids) {
      return new Section(heading, List.of(), grids);
    }
  }
}
