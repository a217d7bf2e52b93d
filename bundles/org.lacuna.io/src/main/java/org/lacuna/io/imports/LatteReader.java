package org.lacuna.io.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Assumption;

/** Reads LattE's inequalities and vertices, and a list of vertices as Sage prints it. */
final class LatteReader {
  private static final Pattern SIZES = Pattern.compile("\\s*+(\\d{1,6})[ \\t]++(\\d{1,6})\\s");
  private static final Pattern OPTION =
      Pattern.compile("(?m)^\\s*+(?:linearity|nonnegative)\\s++\\d");
  private static final Pattern ENDING = Pattern.compile("(?i).*\\.(latte|hrep|vrep|equ)");
  private static final Pattern VERTEX =
      Pattern.compile("A (vertex at|ray in the direction|line in the direction) \\(([^()]*+)\\)");

  private LatteReader() {}

  /** By its name or its options. Without either, such a file is a matrix with its sizes. */
  static boolean isOwn(SourceText source) {
    return VERTEX.matcher(source.text()).find()
        || (SIZES.matcher(source.text()).lookingAt()
            && (ENDING.matcher(source.name()).matches() || OPTION.matcher(source.text()).find())
            && !CddReader.BEGIN.matcher(source.text()).find());
  }

  /**
   * Whether it is two sizes and just so many whole numbers, in rows that are longer than the first.
   */
  static boolean couldBeOwn(SourceText source) {
    Matcher sizes = SIZES.matcher(source.text());
    return sizes.lookingAt()
        && Integer.parseInt(sizes.group(2)) > 2
        && source.text().matches("[-+\\d\\s]++")
        && source.text().strip().split("\\s++", -1).length
            == 2 + Long.parseLong(sizes.group(1)) * Long.parseLong(sizes.group(2));
  }

  static Imported read(SourceText source) {
    if (VERTEX.matcher(source.text()).find()) {
      return ofSage(source);
    }
    Tokens tokens = new Tokens(source);
    int count = tokens.count("the number of rows");
    int at = tokens.offset();
    int width = tokens.count("the number of columns");
    tokens.checkSize(Math.max(count, width), width);
    if (width < 2) {
      throw source.error(at, "there are no coordinates; give at least 2 columns");
    }
    List<IntVector> rows =
        new NormalizMatrices(tokens)
            .rows(count, width).stream().map(RationalVector::numerators).toList();
    boolean areVertices = source.name().toLowerCase(Locale.ROOT).matches(".*\\.vrep(\\.latte)?");
    Set<Integer> linear = new TreeSet<>();
    List<Integer> nonnegative = new ArrayList<>();
    while (!tokens.atEnd()) {
      if (!areVertices && tokens.skip("linearity")) {
        linear.addAll(positions(tokens, count, "row"));
      } else if (!areVertices && tokens.skip("nonnegative")) {
        nonnegative.addAll(positions(tokens, width - 1, "variable"));
      } else {
        throw tokens.unexpected(
            areVertices
                ? "the end of the file"
                : "'linearity', 'nonnegative' or the end of the file");
      }
    }
    Assumption reading =
        source
            .convention(0, "the rows are taken as LattE's inequalities")
            .or("they are its vertices", "end the file's name in .vrep");
    boolean isPlain =
        areVertices
            || !linear.isEmpty()
            || !nonnegative.isEmpty()
            || source.name().endsWith(".hrep");
    // A vertex starts with its denominator, so a row that does not is an inequality.
    boolean mayBeVertices = rows.stream().allMatch(row -> row.signum(0) > 0);
    return new Imported(
        new HomogeneousRows(rows, width - 1, linear, nonnegative).polyhedron(source, areVertices),
        isPlain
            ? List.of()
            : List.of(mayBeVertices ? reading.weighing(Assumption.Weight.DOUBTFUL) : reading));
  }

  private static List<Integer> positions(Tokens tokens, int most, String noun) {
    List<Integer> positions = new ArrayList<>();
    for (int count = tokens.count("the number of " + noun + "s"); positions.size() < count; ) {
      int at = tokens.offset();
      int position = tokens.count("the number of a " + noun);
      if (position < 1 || position > most) {
        throw tokens
            .source()
            .error(at, "there is no " + noun + " " + position + "; use a number from 1 to " + most);
      }
      positions.add(position);
    }
    return positions;
  }

  private static Imported ofSage(SourceText source) {
    List<IntVector> rows = new ArrayList<>();
    Set<Integer> lines = new TreeSet<>();
    Matcher next = VERTEX.matcher(source.text());
    for (int end = 0; ; end = next.end()) {
      boolean isFound = next.find();
      Matcher stray =
          Pattern.compile("[^\\s,()\\[\\]]")
              .matcher(source.text())
              .region(end, isFound ? next.start() : source.text().length());
      if (stray.find()) {
        throw source.error(
            stray.start(), "this is no vertex, ray or line; paste only the list that Sage prints");
      }
      if (!isFound) {
        break;
      }
      String level = next.group(1).startsWith("vertex") ? "1" : "0";
      List<String> entries = List.of(next.group(2).strip().split("\\s*+,\\s*+", -1));
      if (!entries.stream().allMatch(entry -> entry.matches("-?\\d{1,9999}(/[1-9]\\d{0,9998})?"))
          || (!rows.isEmpty() && entries.size() + 1 != rows.get(0).size())) {
        throw source.error(
            next.start(2),
            "these coordinates cannot be read; give whole numbers or fractions, as many as the first vertex has");
      }
      rows.add(
          new NormalizMatrices(
                  new Tokens(
                      new SourceText(source.name(), level + " " + String.join(" ", entries))))
              .rows(1, entries.size() + 1)
              .get(0)
              .numerators());
      if (next.group(1).startsWith("line")) {
        lines.add(rows.size());
      }
    }
    return new Imported(
        new HomogeneousRows(rows, rows.get(0).size() - 1, lines, List.of())
            .polyhedron(source, true),
        List.of());
  }
}
