package org.lacuna.reports.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.lacuna.reports.drawing.LatexText;
import org.lacuna.reports.layout.Format;

/** Writes a table row by row as CSV or LaTeX, so that labels stay text in either. */
final class TableWriter {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]+(\\.[0-9]+)?");
  private static final Pattern FORMULA =
      Pattern.compile("\\s*[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);

  private final boolean latex;
  private final Writer out;
  private final String opening;
  private int lines;

  TableWriter(Format format, List<String> header, Writer out) {
    this(format, header, false, out);
  }

  /** In LaTeX, a last column that {@code wraps} takes half of the line. */
  TableWriter(Format format, List<String> header, boolean wraps, Writer out) {
    this.latex = format == Format.LATEX;
    this.out = out;
    this.opening =
        latex
            ? "\\begin{tabular}{l*{"
                + (header.size() - (wraps ? 2 : 1))
                + "}{r}"
                + (wraps ? "p{0.5\\linewidth}" : "")
                + "}\n"
                + latex(header)
                + "\\hline\n"
            : csv(header);
    write(out, opening);
  }

  /**
   * A tabular cannot break across pages, so a long table is written as several, each with the
   * header.
   */
  void row(List<String> cells) {
    if (latex && lines >= LatexPaper.ROWS_PER_TABLE) {
      write(out, "\\end{tabular}\\par\n" + opening);
      lines = 0;
    }
    lines += latex ? 1 + cells.get(cells.size() - 1).length() / LatexPaper.CHARACTERS_PER_LINE : 0;
    write(out, latex ? latex(cells) : csv(cells));
  }

  private static String latex(List<String> cells) {
    return cells.stream().map(LatexText::of).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  static String csv(List<String> cells) {
    return CSVFormat.RFC4180.format(cells.stream().map(TableWriter::inert).toArray()) + "\n";
  }

  void end() {
    if (latex) {
      write(out, "\\end{tabular}\n");
    }
  }

  /** A leading apostrophe keeps a spreadsheet from running a label as a formula. */
  static String inert(String cell) {
    return FORMULA.matcher(cell).matches() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
  }

  static void write(Writer out, String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
