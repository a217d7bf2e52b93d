package org.lacuna.reports.export;

import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.reports.drawing.LatexPen;
import org.lacuna.reports.drawing.LatexText;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.maths.Notation;

/** A whole report as a document that pdflatex compiles with the packages of every installation. */
public final class LatexPaper {
  static final int ROWS_PER_TABLE = 40;
  private static final int COLUMNS_PER_TABLE = 20;
  static final int LONG_CELL = 60;

  /** At least so many fit a line of a column that wraps. */
  static final int CHARACTERS_PER_LINE = 35;

  private static final int LONGEST_SOURCE = 10_000;

  /**
   * Once a document has begun, \documentclass means an error, and so a file can tell that it is
   * being read into one.
   */
  private static final String IF_INSIDE =
      "\\expandafter\\ifx\\csname @notprerr\\endcsname\\documentclass\n";

  /**
   * After a heading LaTeX would keep two lines together, and a line of tables may be most of a
   * page.
   */
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[margin=2.2cm]{geometry}
      \\usepackage{color,graphicx}
      \\setlength{\\parindent}{0pt}\\setlength{\\parskip}{1ex}\\setlength{\\lineskip}{1ex}\\raggedright
      \\newcommand{\\fitted}[1]{\\sbox0{#1}\\leavevmode\\clubpenalty=0\\widowpenalty=0 \\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\box0}\\else\\box0\\fi\\quad}
      """;

  private LatexPaper() {}

  /**
   * The table, if there is one, is all that the file gives where another document reads it with
   * \input.
   */
  public static void write(Report report, String source, Optional<Runnable> table, Writer out) {
    if (table.isPresent()) {
      TableWriter.write(
          out,
          "% With \\input, this file gives the table below. Compiled by itself, it gives the whole report.\n"
              + IF_INSIDE);
      table.get().run();
      TableWriter.write(out, "\\expandafter\\endinput\\fi\n");
    }
    StringWriter body = new StringWriter();
    body.write("{\\large\\bfseries " + LatexText.of(report.verdict()) + "\\par}\n");
    report.doubts().forEach(doubt -> body.write("{\\bfseries " + LatexText.of(doubt) + "\\par}\n"));
    facts(report.facts(), body);

    for (Report.Section section : report.sections()) {
      body.write("\\subsection*{" + LatexText.of(section.heading()) + "}\n");
      section.lines().forEach(line -> body.write(LatexText.of(line) + "\\par\n"));
      section.equations().forEach(equation -> body.write(formula(equation)));
      if (section.figure().isPresent()) {
        body.write("\\fitted{" + LatexPen.of(section.figure().get()) + "}\\par\n");
      }
      section.grids().forEach(grid -> pieces(grid, body));
    }
    body.write("\\subsection*{How it was computed}\n");
    facts(report.method(), body);
    String model = source.replaceAll("\\n +(?=[-(\\d])", " ");
    model
        .substring(0, Math.min(model.length(), LONGEST_SOURCE))
        .lines()
        .forEach(
            line ->
                body.write("{\\small\\ttfamily " + LatexText.of(line) + "\\par}\\vspace{-1ex}\n"));
    body.write(model.length() > LONGEST_SOURCE ? "\\ldots\n" : "");
    TableWriter.write(out, PREAMBLE);
    // pdflatex shows the code of a letter that it has no font for. The text keeps the letter.
    body.toString()
        .codePoints()
        .filter(c -> !LatexText.isStandard(c))
        .distinct()
        .forEach(
            c ->
                TableWriter.write(
                    out,
                    String.format(
                        Locale.ROOT,
                        "\\ifdefined\\DeclareUnicodeCharacter\\DeclareUnicodeCharacter{%1$04X}{{\\tiny[%1$04X]}}\\fi\n",
                        c)));
    TableWriter.write(out, "\\begin{document}\n" + body + "\\end{document}\n");
  }

  /** One section, for another document to read. */
  public static void section(Report.Section section, Writer out) {
    section.equations().forEach(equation -> TableWriter.write(out, formula(equation)));
    if (section.grids().isEmpty()) {
      section.figure().ifPresent(figure -> TableWriter.write(out, LatexPen.of(figure) + "\n"));
    }
    Exports.tables(section, Format.LATEX, out);
  }

  /** Within a paragraph, and not displayed, so that a long one breaks into lines. */
  private static String formula(Report.Equation equation) {
    return (equation.caption().isEmpty() ? "" : LatexText.of(equation.caption()) + ": ")
        + "$\\displaystyle "
        + String.join("\\allowbreak\n", Notation.LATEX.pieces(equation.expression()))
        + "$\\par\n";
  }

  private static void facts(List<Report.Fact> facts, StringWriter out) {
    facts.forEach(
        fact ->
            out.write(
                "\\textit{"
                    + LatexText.of(fact.name())
                    + ":} "
                    + LatexText.of(fact.value())
                    + "\\par\n"));
  }

  /** A grid in pieces that each fit a page. */
  private static void pieces(Grid grid, StringWriter out) {
    List<List<String>> rows = grid.withLabels();
    int width = rows.get(0).size();
    int longest = rows.stream().mapToInt(row -> row.get(width - 1).length()).max().orElse(0);
    int step =
        Math.max(1, ROWS_PER_TABLE / (longest > LONG_CELL ? 1 + longest / CHARACTERS_PER_LINE : 1));
    for (int top = 1; top < rows.size(); top += step) {
      for (int left = 1; left < Math.max(2, width); left += COLUMNS_PER_TABLE) {
        int right = Math.min(width, left + COLUMNS_PER_TABLE);
        String columns = "l" + "r".repeat(right - left);
        out.write(
            "\\fitted{\\begin{tabular}[t]{@{}l@{}}\\itshape "
                + LatexText.of(grid.title())
                + "\\\\\n\\begin{tabular}{"
                + (longest > LONG_CELL && right == width
                    ? columns.substring(0, right - left) + "p{9cm}"
                    : columns)
                + "}\n");

        out.write(row(rows.get(0), left, right) + "\\hline\n");
        for (List<String> row : rows.subList(top, Math.min(rows.size(), top + step))) {
          out.write(row(row, left, right));
        }
        out.write("\\end{tabular}\\end{tabular}}\n");
      }
    }
  }

  private static String row(List<String> cells, int left, int right) {
    return Stream.concat(Stream.of(cells.get(0)), cells.subList(left, right).stream())
        .map(LatexText::of)
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
