package org.lacuna.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.PlainText;
import org.lacuna.reports.layout.Report;

/** Prints as much of a report as fits two screens, and says how to see the rest. */
public final class Screenful {
  private static final int LINES = 64;
  private static final int TABLE_ROWS = 24;

  private Screenful() {}

  public static void print(Report report, PrintWriter out) {
    PlainText.print(report.with(List.of()), out);
    int room = LINES - 1 - report.facts().size();
    boolean cut = false;
    for (Report.Section whole : report.sections()) {
      Report.Section section = shortened(whole);
      StringWriter text = new StringWriter();
      PlainText.print(section, new PrintWriter(text));
      List<String> lines = text.toString().lines().toList();
      cut |= !section.equals(whole) || lines.size() > room;
      if (lines.size() > room) {
        lines.subList(0, room > LINES / 2 ? room : 0).forEach(out::println);
        break;
      }
      lines.forEach(out::println);
      room -= lines.size();
    }
    if (cut) {
      out.println(
          "\nThere is more. To see it all, add --full, or send the output to a file or to less.");
    }
  }

  /** The section with only the first rows of each long listing. */
  private static Report.Section shortened(Report.Section section) {
    List<Grid> grids = new ArrayList<>();
    String heading = section.heading();
    for (Grid grid : section.grids()) {
      boolean isLong = grid.rowLabels().isEmpty() && grid.cells().size() > TABLE_ROWS;
      grids.add(
          isLong ? Grid.listing(grid.columnLabels(), grid.cells().subList(0, TABLE_ROWS)) : grid);
      heading +=
          isLong ? ": the first " + TABLE_ROWS + " of " + Words.count(grid.cells().size()) : "";
    }
    return section.withHeading(heading).withGrids(grids);
  }
}
