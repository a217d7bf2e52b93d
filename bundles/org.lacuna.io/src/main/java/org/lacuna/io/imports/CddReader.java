package org.lacuna.io.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.text.Words;

/** Reads the files of cdd and lrs into {@link HomogeneousRows}. */
final class CddReader {
  static final Pattern BEGIN = Pattern.compile("(?m)^\\s*+begin\\b");

  /**
   * A star starts a comment, except that lrs writes five for a number of rows that it does not know
   * yet.
   */
  private static final Pattern COMMENT =
      Pattern.compile("(?m)^[ \\t]*+(?:%|\\*(?!\\*{4} ++\\d)).*+");

  private static final Pattern KIND = Pattern.compile("(?m)^[ \\t]*+([HV])-representation\\b");

  /** Options that say what to compute or print, and leave the polyhedron as it is. */
  private static final Set<String> HARMLESS =
      Set.of(
          "incidence",
          "input_incidence",
          "adjacency",
          "input_adjacency",
          "volume",
          "verbose",
          "debug",
          "geometric",
          "allbases",
          "printslack",
          "stdout_off",
          "logfile_on",
          "dynout_off",
          "lexmin",
          "lexmax",
          "minindex",
          "maxindex",
          "mincutoff",
          "maxcutoff",
          "mixcutoff",
          "lineshelling");

  private final Tokens tokens;
  private final Set<Integer> linear = new TreeSet<>();
  private final List<Assumption> notes = new ArrayList<>();
  private int linearAt;
  private boolean nonnegative;

  /** Whether the option "hull" has made the rows generators, whatever else the file says. */
  private boolean isHull;

  private CddReader(Tokens tokens) {
    this.tokens = tokens;
  }

  static Imported read(SourceText source) {
    String text =
        COMMENT.matcher(source.text()).replaceAll(found -> " ".repeat(found.group().length()));
    Matcher kind = KIND.matcher(text);
    boolean stated = kind.find();
    boolean generators = stated ? kind.group(1).equals("V") : source.name().endsWith(".ext");
    text = kind.replaceFirst(found -> " ".repeat(found.group().length()));
    // The first line may be a name, whatever it holds.
    Matcher name =
        Pattern.compile(
                "\\A\\s*+(?!(?:begin|linearity|equality|partial_enum|nonnegative|hull)\\b)\\S.*+")
            .matcher(text);
    CddReader reader =
        new CddReader(
            new Tokens(
                new SourceText(
                    source.name(),
                    name.replaceFirst(found -> found.group().replaceAll("[^\\n]", " ")))));
    return reader.read(generators, stated);
  }

  private Imported read(boolean saidToBeGenerators, boolean stated) {
    while (!tokens.skip("begin")) {
      option();
    }
    boolean open = tokens.peek().equals("*");
    while (tokens.peek().equals("*")) {
      tokens.take();
    }
    int count = open ? 0 : tokens.count("the number of rows");
    int at = tokens.offset();
    int width = tokens.count("the number of columns");
    tokens.checkSize(Math.max(count, width), width);
    if (width < 2) {
      throw tokens.source().error(at, "there are no coordinates; give at least 2 columns");
    }
    if (!tokens.skip("integer") && !tokens.skip("rational") && !tokens.skip("real")) {
      throw tokens.unexpected("integer, rational or real");
    }
    List<IntVector> rows = new ArrayList<>();
    while (open ? tokens.atNumber() : rows.size() < count) {
      rows.add(new NormalizMatrices(tokens).rows(1, width).get(0).numerators());
    }
    tokens.expect("end", "after the last row");
    while (!tokens.atEnd()) {
      if (tokens.peek().equals("nonnegative")) {
        throw tokens.error(
            "cddlib and lrs pass 'nonnegative' over here; move it before 'begin', or remove it");
      }
      option();
    }
    boolean generators = saidToBeGenerators || isHull;
    if (isHull ? stated && !saidToBeGenerators : !stated) {
      Assumption rowsAre =
          tokens
              .source()
              .convention(
                  0,
                  "the rows are taken as "
                      + (generators ? "generators" : "inequalities")
                      + (isHull ? ", since the option 'hull' says so" : ""));
      notes.add(
          isHull ? rowsAre : rowsAre.or("they are generators", "add a line V-representation"));
    }
    if (linear.stream().anyMatch(row -> row < 1 || row > rows.size())
        || (nonnegative && generators)) {
      throw tokens
          .source()
          .error(
              linearAt,
              "this does not fit the " + Words.count(rows.size(), "row") + "; correct it");
    }
    return new Imported(
        new HomogeneousRows(
                rows,
                width - 1,
                linear,
                nonnegative ? IntStream.range(1, width).boxed().toList() : List.of())
            .model(tokens.source(), generators),
        notes);
  }

  private void option() {
    int at = tokens.offset();
    if (tokens.skip("linearity") || tokens.skip("equality") || tokens.skip("partial_enum")) {
      linearAt = at;
      for (int left = tokens.count("the number of rows"); left > 0; left--) {
        linear.add(tokens.count("a row's number"));
      }
    } else if (tokens.skip("nonnegative")) {
      linearAt = at;
      nonnegative = true;
    } else if (tokens.skip("hull")) {
      isHull = true;
    } else if (HARMLESS.contains(tokens.peek())) {
      notes.add(
          tokens
              .source()
              .convention(
                  at,
                  "the option '"
                      + tokens.take()
                      + "' does not change the cone, and is passed over"));
    } else {
      throw tokens.atEnd()
          ? tokens.unexpected("'begin'")
          : tokens.error(
              "the option '" + Words.shortened(tokens.peek()) + "' is not understood; remove it");
    }
  }
}
