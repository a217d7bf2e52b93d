package org.lacuna.reports.export;

import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lacuna.reports.drawing.SvgPen;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.Report;

/** A whole report as one page, which needs no other file and has no script. */
public final class HtmlPage {
  private static final String STYLE =
      """
      body { font: 15px/1.45 Helvetica, Arial, sans-serif; color: #1c2026; background: white; max-width: 62em; margin: 2em auto; padding: 0 1em }
      h1 { font-size: 1.3em } h2 { font-size: 1.05em; margin-top: 1.6em }
      dl { display: grid; grid-template-columns: max-content auto; gap: .2em 1.2em } dd { margin: 0 }
      .grids { display: flex; flex-wrap: wrap; gap: .8em 1.6em; align-items: start; overflow-x: auto }
      table { border-collapse: collapse } caption { text-align: left; color: #666; white-space: nowrap }
      th { font-weight: normal; color: #666 } th, td { padding: .1em .5em; vertical-align: top }
      .list th, .list td { text-align: left; border-bottom: 1px solid #ddd }
      .cross td { text-align: center; border: 1px solid white; background: #f3f4f5 } .cross th[scope=row] { text-align: right }
      .doubt { border-left: 4px solid #c8580c; padding-left: .6em }
      svg { max-width: 100%; height: auto } pre { overflow-x: auto }
      """;

  private HtmlPage() {}

  public static void write(Report report, String source, Writer out) {
    TableWriter.write(
        out,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n"
            + element("title", report.verdict())
            + "<style>\n"
            + STYLE
            + "</style>\n</head>\n<body>\n"
            + element("h1", report.verdict()));
    report
        .doubts()
        .forEach(
            doubt ->
                TableWriter.write(out, "<p class=\"doubt\">" + SvgPen.escaped(doubt) + "</p>\n"));
    facts(report.facts(), out);
    for (Report.Section section : report.sections()) {
      TableWriter.write(out, element("h2", section.heading()));
      section.lines().forEach(line -> TableWriter.write(out, element("p", line)));
      section.figure().ifPresent(figure -> TableWriter.write(out, SvgPen.of(figure)));
      TableWriter.write(out, "<div class=\"grids\">\n");
      section.grids().forEach(grid -> table(grid, out));
      TableWriter.write(out, "</div>\n");
    }
    TableWriter.write(out, element("h2", "How it was computed"));
    facts(report.method(), out);
    TableWriter.write(out, element("pre", source) + "</body>\n</html>\n");
  }

  private static String element(String name, String text) {
    return "<" + name + ">" + SvgPen.escaped(text) + "</" + name + ">\n";
  }

  private static void facts(List<Report.Fact> facts, Writer out) {
    TableWriter.write(
        out,
        facts.stream()
            .map(fact -> element("dt", fact.name()) + element("dd", fact.value()))
            .collect(Collectors.joining("", "<dl>\n", "</dl>\n")));
  }

  private static void table(Grid grid, Writer out) {
    boolean labelled = !grid.rowLabels().isEmpty();
    TableWriter.write(
        out,
        "<table class=\""
            + (labelled ? "cross" : "list")
            + "\">\n"
            + (grid.title().isEmpty() ? "" : element("caption", grid.title())));
    List<List<String>> rows = grid.withLabels();
    for (int r = 0; r < rows.size(); r++) {
      StringBuilder row = new StringBuilder("<tr>");
      for (int c = 0; c < rows.get(r).size(); c++) {
        String text = SvgPen.escaped(rows.get(r).get(c));
        if (r == 0 || (labelled && c == 0)) {
          row.append("<th scope=\"" + (r == 0 ? "col" : "row") + "\">" + text + "</th>");
        } else {
          double heat = labelled ? grid.heatAt(r - 1, c - 1) : 0;
          row.append(
              (heat == 0
                      ? "<td>"
                      : String.format(
                          Locale.ROOT,
                          "<td style=\"background: rgba(%s, %.2f)\">",
                          heat < 0 ? "200, 88, 12" : "31, 104, 196",
                          0.06 + 0.42 * Math.abs(heat)))
                  + text
                  + "</td>");
        }
      }
      TableWriter.write(out, row + "</tr>\n");
    }
    TableWriter.write(out, "</table>\n");
  }
}
