package org.lacuna.reports.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.PictureStack;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.drawing.TextLayer;

/** Two results in two columns, with like beside like, and what differs marked. */
public final class SideBySide implements Picture {
  private static final int GAP = 28;
  private static final Report.Section NOTHING = Report.Section.of("");

  private final List<Picture> left = new ArrayList<>();
  private final List<Picture> right = new ArrayList<>();
  private final PictureStack rows;
  private Object measuredFor = "";
  private int column;

  /** A result under a heading, with the text of its model. */
  public record Side(String heading, Report report, String source) {}

  public SideBySide(Side first, Side second) {
    left.add(new SectionPicture(Report.Section.of(first.heading())));
    right.add(new SectionPicture(Report.Section.of(second.heading())));
    pair(first.report().lead(), second.report().lead());
    left.add(new FactsPicture(first.report().facts(), second.report().facts()));
    right.add(new FactsPicture(second.report().facts(), first.report().facts()));
    List<Report.Section> rest = new ArrayList<>(second.report().sections());
    for (Report.Section section : first.report().sections()) {
      Optional<Report.Section> match =
          rest.stream().filter(other -> areAlike(section, other)).findFirst();
      match.ifPresent(rest::remove);
      pair(section, match.orElse(NOTHING));
    }
    rest.forEach(section -> pair(NOTHING, section));
    pair(Report.Section.ofModel(first.source()), Report.Section.ofModel(second.source()));
    this.rows = new PictureStack(IntStream.range(0, left.size()).mapToObj(this::row).toList());
  }

  /** The sections about an orbit go by its number, and in their order. */
  private static boolean areAlike(Report.Section one, Report.Section other) {
    return one.orbit() == other.orbit()
        && (one.orbit() > 0 || one.heading().equals(other.heading()));
  }

  private void pair(Report.Section first, Report.Section second) {
    left.add(new SectionPicture(first, new Spotlight(), new Counterpart(Optional.of(second))));
    right.add(new SectionPicture(second, new Spotlight(), new Counterpart(Optional.of(first))));
  }

  private Picture row(int row) {
    return (pen, half) -> {
      Point first = left.get(row).draw(pen, half);
      pen.glue("\n");
      Point second = pen.shifted(column + GAP, 0, () -> right.get(row).draw(pen, half));
      int height = Math.max(first.y(), second.y());
      pen.stroke(column + GAP / 2, 0, column + GAP / 2, height + pen.line(), 1, pen.rule());
      return new Point(column + GAP + second.x(), height);
    };
  }

  @Override
  public Point draw(Pen pen, Point space) {
    Point half = new Point(Math.max(200, (space.x() - GAP) / 2), space.y());
    List<Object> conditions = List.of(pen.metrics(), half);
    if (!conditions.equals(measuredFor)) {
      column = Math.max(half.x(), new TextLayer(new PictureStack(left), pen, half).size().x());
      measuredFor = conditions;
    }
    return rows.draw(pen, half);
  }

  @Override
  public String spoken() {
    return new PictureStack(left).spoken() + " " + new PictureStack(right).spoken();
  }
}
