package org.lacuna.reports.layout;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Prints a report for a terminal. It leaves the method out, so that equal results print alike. */
public final class PlainText {
  private static final int WIDTH = 100;
  private static final String INDENT = "  ";
  private static final String GAP = "    ";
  private static final Pattern NUMERIC = Pattern.compile("[-–0-9,/.*]*");
  private static final Pattern TERM = Pattern.compile("(?= [-+] )");

  private PlainText() {}

  public static void print(Report report, PrintWriter out) {
    out.println(report.verdict());
    report.doubts().forEach(doubt -> out.println(INDENT + doubt));
    int width = report.facts().stream().mapToInt(fact -> fact.name().length()).max().orElse(0);
    report
        .facts()
        .forEach(
            fact -> out.println(INDENT + pad(fact.name() + ":", width + 2, false) + fact.value()));
    report.sections().forEach(section -> print(section, out));
  }

  public static void print(Report.Section section, PrintWriter out) {
    out.println();
    out.println(section.heading());
    section.lines().forEach(line -> printWrapped(line, out));
    section.equations().forEach(equation -> printWrapped(equation.text(), out));
    section
        .figure()
        .ifPresent(figure -> figure.lines().forEach(line -> out.println(INDENT + line)));
    printSideBySide(section.grids(), out);
  }

  /** Breaks a long sum before a sign. */
  private static void printWrapped(String text, PrintWriter out) {
    StringBuilder line = new StringBuilder(INDENT);
    for (String term : TERM.split(text, -1)) {
      if (line.length() + term.length() > WIDTH && line.length() > INDENT.length()) {
        out.println(line);
        line = new StringBuilder(INDENT + " ");
      }
      line.append(term);
    }
    out.println(line);
  }

  private static void printSideBySide(List<Grid> grids, PrintWriter out) {
    List<String> band = new ArrayList<>();
    int used = 0;
    for (Grid grid : grids) {
      List<String> block = lines(grid);
      int width = block.stream().mapToInt(String::length).max().orElse(0);
      if (used > 0 && used + width > WIDTH) {
        band.forEach(line -> out.println(INDENT + line.stripTrailing()));
        out.println();
        band.clear();
        used = 0;
      }
      for (int i = 0; i < block.size(); i++) {
        if (i == band.size()) {
          band.add("");
        }
        band.set(i, pad(band.get(i), used, false) + block.get(i));
      }
      used += width + GAP.length();
    }
    band.forEach(line -> out.println(INDENT + line.stripTrailing()));
  }

  /** A grid as lines of text, with numbers flush right. */
  public static List<String> lines(Grid grid) {
    List<List<String>> rows = new ArrayList<>(grid.withLabels());
    rows.set(0, rows.get(0).stream().map(heading -> heading.replace('\n', ' ')).toList());
    boolean labelled = !grid.rowLabels().isEmpty();
    List<StringBuilder> lines = Stream.generate(StringBuilder::new).limit(rows.size()).toList();
    for (int c = 0; c < rows.get(0).size(); c++) {
      int column = c;
      int width = rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
      boolean right =
          labelled
              ? c > 0
              : rows.stream().skip(1).allMatch(row -> NUMERIC.matcher(row.get(column)).matches());
      for (int r = 0; r < rows.size(); r++) {
        lines
            .get(r)
            .append(pad(rows.get(r).get(c), width, right))
            .append(!labelled ? "  " : c == 0 ? " │ " : " ");
      }
    }
    List<String> text =
        new ArrayList<>(lines.stream().map(line -> line.toString().stripTrailing()).toList());
    if (labelled) {
      int bar = rows.stream().mapToInt(row -> row.get(0).length()).max().orElse(0) + 1;
      text.add(1, "─".repeat(bar) + "┼" + "─".repeat(lines.get(0).length() - bar - 2));
    }
    if (!grid.title().isEmpty()) {
      text.add(0, grid.title());
    }
    return text;
  }

  private static String pad(String text, int width, boolean right) {
    String fill = " ".repeat(Math.max(0, width - text.length()));
    return right ? fill + text : text + fill;
  }
}
