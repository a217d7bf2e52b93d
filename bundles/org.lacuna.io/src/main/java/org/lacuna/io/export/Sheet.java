package org.lacuna.io.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** Writes a table row by row as CSV or LaTeX, so that labels stay text in either. */
final class Sheet {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+");
  private static final Pattern FORMULA =
      Pattern.compile("\\s*[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);
  private static final Map<Character, String> LATEX =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('[', "{[}"),
          Map.entry('*', "{*}"),
          Map.entry('⊥', "$\\perp$"),
          Map.entry('∅', "$\\emptyset$"),
          Map.entry('×', "$\\times$"),
          Map.entry('–', "--"));

  private final boolean latex;
  private final Writer out;

  Sheet(Format format, List<String> header, Writer out) {
    this.latex = format == Format.LATEX;
    this.out = out;
    if (latex) {
      write(out, "\\begin{tabular}{l*{" + (header.size() - 1) + "}{r}}\n");
    }
    row(header);
    if (latex) {
      write(out, "\\hline\n");
    }
  }

  void row(List<String> cells) {
    write(
        out,
        latex
            ? cells.stream().map(Sheet::latex).collect(Collectors.joining(" & ", "", " \\\\\n"))
            : CSVFormat.RFC4180.format(cells.stream().map(Sheet::inert).toArray()) + "\n");
  }

  void end() {
    if (latex) {
      write(out, "\\end{tabular}\n");
    }
  }

  /** A leading apostrophe keeps a spreadsheet from running a label as a formula. */
  private static String inert(String cell) {
    return FORMULA.matcher(cell).matches() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
  }

  private static String latex(String cell) {
    if (NUMBER.matcher(cell).matches()) {
      return cell.startsWith("-") ? "$" + cell + "$" : cell;
    }
    StringBuilder text = new StringBuilder();
    cell.chars()
        .forEach(
            c ->
                text.append(
                    "#$%&_{}".indexOf(c) >= 0
                        ? "\\" + (char) c
                        : LATEX.getOrDefault((char) c, String.valueOf((char) c))));
    return text.toString();
  }

  static void write(Writer out, String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
