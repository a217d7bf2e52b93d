package org.lacuna.reports.layout;

import java.util.List;
import java.util.stream.Collectors;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.drawing.Spot;

/**
 * Named figures in two columns.
 *
 * @param others those of a result that this one is compared with, and else the same
 */
public record FactsPicture(List<Report.Fact> facts, List<Report.Fact> others)
    implements Picture, Spot {
  public FactsPicture(List<Report.Fact> facts) {
    this(facts, facts);
  }

  /** The same as a table, for an export. */
  public Report.Section section() {
    return Report.Section.of(
        "Figures",
        List.of(
            Grid.listing(
                List.of("figure", "value"),
                facts.stream().map(fact -> List.of(fact.name(), fact.value())).toList())));
  }

  @Override
  public Point draw(Pen pen, Point space) {
    int left = pen.widest(facts.stream().map(Report.Fact::name).toList()) + 16;
    int y = 0;
    for (Report.Fact fact : facts) {
      pen.text(fact.name(), 0, y, pen.muted());
      pen.spot(0, y, left, pen.line(), fact);
      Picture value = SectionPicture.paragraph(fact.value(), Pen.Face.PLAIN);
      y +=
          pen.shifted(
                  left,
                  y,
                  () ->
                      SectionPicture.marked(
                          pen,
                          !others.contains(fact),
                          value,
                          new Point(space.x() - left, space.y())))
              .y();
    }
    pen.spot(0, 0, space.x(), y, this);
    return new Point(Math.min(space.x(), left), y);
  }

  @Override
  public String spoken() {
    return facts.stream()
        .map(fact -> fact.name() + ": " + fact.value())
        .collect(Collectors.joining(". "));
  }
}
