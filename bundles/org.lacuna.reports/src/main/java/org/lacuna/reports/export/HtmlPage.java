package org.lacuna.reports.export;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.lacuna.reports.drawing.SvgPen;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.ShownNumber;
import org.lacuna.reports.maths.Notation;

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
      table th.number, table td.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
      .formula { line-height: 2 } math { font-size: 1.15em }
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
      section.equations().forEach(equation -> TableWriter.write(out, formula(equation)));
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

  /** Each piece is an element of its own, since browsers break no line within one. */
  private static String formula(Report.Equation equation) {
    return Notation.MATHML.pieces(equation.expression()).stream()
        .map(
            piece ->
                "<math xmlns=\"http://www.w3.org/1998/Math/MathML\" displaystyle=\"true\">"
                    + piece
                    + "</math>")
        .collect(
            Collectors.joining(
                "<wbr/>",
                "<p class=\"formula\">"
                    + (equation.caption().isEmpty()
                        ? ""
                        : SvgPen.escaped(equation.caption()) + ": "),
                "</p>\n"));
  }

  /** About how many digits wide a number is from its decimal point on. */
  private static double fraction(String number) {
    String rest = number.substring(ShownNumber.pointOf(number));
    return rest.length() - 0.5 * rest.chars().filter(c -> ".- ".indexOf(c) >= 0).count();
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
    List<OptionalDouble> fractions = new ArrayList<>();
    for (int c = 0; c < rows.get(0).size(); c++) {
      List<String> column = rows.stream().skip(1).map(row -> row.get(fractions.size())).toList();
      fractions.add(
          !labelled && ShownNumber.fill(column)
              ? column.stream().mapToDouble(HtmlPage::fraction).max()
              : OptionalDouble.empty());
    }
    for (int r = 0; r < rows.size(); r++) {
      StringBuilder row = new StringBuilder("<tr>");
      for (int c = 0; c < rows.get(r).size(); c++) {
        String text = SvgPen.escaped(rows.get(r).get(c)).replace("\n", "<br/>");
        String kind = fractions.get(c).isPresent() ? " class=\"number\"" : "";
        if (r == 0 || (labelled && c == 0)) {
          row.append(
              "<th scope=\"" + (r == 0 ? "col" : "row") + "\"" + kind + ">" + text + "</th>");
          continue;
        }
        double heat = grid.heatAt(r - 1, labelled ? c - 1 : c);
        double gap =
            fractions.get(c).isPresent()
                ? fractions.get(c).getAsDouble() - fraction(rows.get(r).get(c))
                : 0;
        StringJoiner style = new StringJoiner("; ", " style=\"", "\"").setEmptyValue("");
        if (heat != 0) {
          style.add(
              String.format(
                  Locale.ROOT,
                  "background: rgba(%s, %.2f)",
                  heat < 0 ? "200, 88, 12" : "31, 104, 196",
                  0.06 + 0.42 * Math.abs(heat)));
        }
        if (gap > 0) {
          style.add("padding-right: calc(.5em + " + gap + "ch)");
        }
        row.append("<td" + kind + style + ">" + text + "</td>");
      }
      TableWriter.write(out, row + "</tr>\n");
    }
    TableWriter.write(out, "</table>\n");
  }
}
