package org.lacuna.reports.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.drawing.Spot;
import org.lacuna.reports.drawing.TextLayer;

/**
 * A section of a report: its heading, sentences, formulas and figure, and its grids side by side.
 * It remembers how those are sorted.
 */
public final class SectionPicture implements Picture, Spot {
  private final Report.Section section;
  private final Counterpart counterpart;
  private final List<EquationPicture> equations;
  private final List<GridPicture> grids = new ArrayList<>();

  public SectionPicture(Report.Section section) {
    this(section, new Spotlight());
  }

  public SectionPicture(Report.Section section, Spotlight spotlight) {
    this(section, spotlight, Counterpart.NONE);
  }

  SectionPicture(Report.Section section, Spotlight spotlight, Counterpart counterpart) {
    this.section = section;
    this.counterpart = counterpart;
    this.equations = section.equations().stream().map(EquationPicture::new).toList();
    for (Grid grid : section.grids()) {
      grids.add(new GridPicture(grid, spotlight, counterpart.cells(grid, grids.size())));
    }
  }

  /** With its grids as they are sorted. */
  public Report.Section section() {
    return section.withGrids(grids.stream().map(GridPicture::sorted).toList());
  }

  /** Draws something, and if it differs, again on the ground that says so. */
  static Point marked(Pen pen, boolean isMarked, Picture part, Point space) {
    if (isMarked) {
      Point size = new TextLayer(part, pen, space).size();
      pen.fill(-2, 0, size.x() + 4, size.y() - 1, pen.marker());
    }
    return part.draw(pen, space);
  }

  static Picture paragraph(String text, Pen.Face face) {
    return (pen, space) ->
        new Point(
            Math.min(space.x(), pen.width(text, face)),
            pen.paragraph(text, 0, space.x(), face, pen.ink()));
  }

  /** Draws a part under what has taken some size, and returns the size of both. */
  private static Point below(
      Pen pen, Point above, int indent, boolean isMarked, Picture part, Point space) {
    pen.glue(above.y() == 0 ? "" : "\n");
    Point size =
        pen.shifted(
            indent,
            above.y(),
            () ->
                marked(pen, isMarked, part, new Point(space.x() - indent, space.y() - above.y())));
    return new Point(Math.max(above.x(), indent + size.x()), above.y() + size.y());
  }

  @Override
  public Point draw(Pen pen, Point space) {
    Point size = new Point(0, 0);
    if (!section.heading().isEmpty()) {
      size =
          below(
              pen,
              size,
              0,
              counterpart.inHeading(section),
              paragraph(section.heading(), Pen.Face.BOLD),
              space);
      size = new Point(size.x(), size.y() + 4);
    }
    for (String line : section.lines()) {
      size =
          below(
              pen,
              size,
              line.startsWith("  ") ? pen.line() : 0,
              counterpart.inLine(line),
              paragraph(line, Pen.Face.PLAIN),
              space);
    }
    for (int e = 0; e < equations.size(); e++) {
      size =
          below(
              pen,
              size,
              0,
              counterpart.inEquation(section.equations().get(e)),
              equations.get(e),
              space);
    }
    if (section.figure().isPresent()) {
      size = below(pen, size, 0, false, section.figure().get(), space);
    }
    int x = 0;
    int y = size.y() + (section.figure().isPresent() ? pen.line() / 2 : 0);
    for (GridPicture grid : grids) {
      int width = grid.fit(pen, space.x());
      if (x > 0 && x + width > space.x()) {
        x = 0;
        y = size.y() + pen.line() / 2;
      }
      pen.glue(size.y() == 0 ? "" : "\n");
      int height = grid.draw(pen, new Point(x, y));
      size = new Point(Math.max(size.x(), x + width), Math.max(size.y(), y + height));
      x += width + pen.line();
    }
    pen.spot(0, 0, Math.max(size.x(), space.x()), size.y() + pen.line() * 2 / 3, this);
    return size;
  }

  @Override
  public String spoken() {
    return section.heading()
        + ". "
        + String.join(" ", section.lines())
        + equations.stream().map(Picture::spoken).collect(Collectors.joining(". "))
        + section.figure().map(Picture::spoken).orElse("")
        + section.grids().stream()
            .limit(20)
            .map(grid -> grid.title() + " " + grid.cells().stream().limit(20).toList())
            .collect(Collectors.joining(". "));
  }
}
