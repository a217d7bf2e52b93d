package org.lacuna.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * Small Normaliz files of every type and goal that Lacuna takes, with many empty and zero matrices.
 *
 * <p>They keep clear of where Normaliz 3.11.0 goes against its manual: it passes over a saturation
 * of zero rows, and no_pos_orth_def unless there are inequalities, and it lists points that are no
 * solutions if the dehomogenization is no coordinate, or a vertex is outside cone_and_lattice.
 */
final class NormalizFiles {
  private static final List<String> GENERATORS =
      List.of(
          "cone",
          "integral_closure",
          "cone_and_lattice",
          "normalization",
          "polytope",
          "rees_algebra",
          "polyhedron");
  private static final List<String> ALONE =
      List.of("monoid", "toric_ideal", "normal_toric_ideal", "lattice_ideal");
  private static final List<String> OTHERS =
      List.of(
          ("subspace vertices inequalities equations congruences signs nonnegative excluded_faces constraints hom_constraints"
                  + " inhom_inequalities inhom_equations inhom_congruences inhom_excluded_faces strict_inequalities strict_signs"
                  + " lattice saturation offset dehomogenization no_pos_orth_def convert_equations")
              .split(" "));
  private static final List<String> PRECOMPUTED =
      List.of("extreme_rays", "support_hyperplanes", "maximal_subspace", "generated_lattice");
  private static final List<String> DEGREES = List.of("grading", "total_degree");
  private static final List<String> GOALS =
      List.of(
          "HilbertBasis",
          "ModuleGenerators",
          "MarkovBasis",
          "SupportHyperplanes",
          "IsIntegrallyClosed",
          "Deg1Elements",
          "LatticePoints",
          "NumberLatticePoints");
  private static final List<String> OPTIONS =
      List.of("NoGradingDenom", "Volume", "EhrhartSeries", "KeepOrder", "PrimalMode", "NoLLL");

  private final Random random;
  private final int dimension;
  private final List<String> lines = new ArrayList<>();
  private final List<String> words = new ArrayList<>();

  /** The text has "|" for its line breaks. */
  record Sample(String text, String goal, List<String> words) {
    boolean cutsGenerators() {
      return !Collections.disjoint(words, GENERATORS) && !Collections.disjoint(words, OTHERS);
    }
  }

  NormalizFiles(Random random) {
    this.random = random;
    this.dimension = 1 + random.nextInt(3) + random.nextInt(2);
  }

  static Set<String> allWords() {
    Set<String> all = new TreeSet<>();
    List.of(GENERATORS, ALONE, OTHERS, PRECOMPUTED, DEGREES, GOALS, OPTIONS).forEach(all::addAll);
    return all;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Sample sample() {
    lines.add("amb_space " + dimension);
    int kind = random.nextInt(20);
    if (kind == 0) {
      precomputed();
    } else if (kind < 4) {
      add(pick(ALONE));
    } else {
      if (kind < 13) {
        add(pick(GENERATORS));
      }
      for (int more = random.nextInt(3) + (kind < 13 ? 0 : 1); more > 0; more--) {
        add(pick(OTHERS));
      }
    }
    if (random.nextInt(5) < 2) {
      add(pick(DEGREES));
    }
    String goal = pick(GOALS);
    add(goal);
    if (random.nextInt(4) == 0) {
      add(pick(OPTIONS));
    }
    return new Sample(String.join("|", lines), goal, words);
  }

  /** A wedge in the first two coordinates, times a line in a lattice of index 2. */
  private void precomputed() {
    int slope = 1 + random.nextInt(4);
    lines.set(0, "amb_space 3");
    lines.add(
        "extreme_rays 2|1 0 0|1 " + slope + " 0|support_hyperplanes 2|0 1 0|" + slope + " -1 0");
    lines.add("maximal_subspace 1|0 0 2|generated_lattice 3|1 0 0|0 1 0|0 0 2");
    words.addAll(PRECOMPUTED);
  }

  private void add(String word) {
    words.add(word);
    switch (word) {
      case "signs", "strict_signs" -> lines.add(word + "|" + row(dimension, -1, 1));
      case "offset" -> lines.add(word + "|" + row(dimension, -1, 2));
      case "dehomogenization" ->
          lines.add(word + " unit_vector " + (1 + random.nextInt(dimension)));
      case "saturation" -> matrix(word, () -> row(dimension - 1, -2, 3) + " " + row(1, 1, 2));
      case "no_pos_orth_def" -> lines.add(word + "|inequalities 1|" + row(dimension, 0, 0));
      case "grading" ->
          lines.add(
              word
                  + "|"
                  + (random.nextBoolean()
                      ? row(dimension, 1, 2)
                      : row(dimension - 1, 0, 0) + " " + row(1, 1, 3)));
      case "polytope" ->
          matrix(
              word,
              () ->
                  row(dimension - 1, -1, 3)
                      + (random.nextInt(3) == 0 && dimension > 1 ? "/2" : ""));
      case "rees_algebra" -> matrix(word, () -> row(dimension - 1, 0, 3));
      case "vertices" -> {
        int reach = words.contains("cone_and_lattice") || words.contains("normalization") ? 0 : 1;
        matrix(word, () -> row(dimension, -2 * reach, 3 * reach) + " " + row(1, 1, 2));
      }
      case "polyhedron" -> matrix(word, () -> row(dimension, -2, 3) + " " + row(1, 0, 2));
      case "congruences" -> matrix(word, () -> row(dimension, 0, 2) + " " + row(1, 1, 3));
      case "inhom_congruences" -> matrix(word, () -> row(dimension + 1, 0, 2) + " " + row(1, 1, 3));
      case "constraints" ->
          matrix(
              word,
              () ->
                  row(dimension, -2, 3)
                      + " "
                      + pick(List.of("<", "<=", "=", ">=", ">"))
                      + " "
                      + row(1, -1, 4));
      case "hom_constraints" ->
          matrix(
              word,
              () ->
                  row(dimension - 1, -2, 3)
                      + " "
                      + pick(List.of("<=", "=", ">="))
                      + " "
                      + row(1, -1, 4));
      case "cone", "integral_closure", "cone_and_lattice", "normalization", "monoid" ->
          matrix(
              word,
              () -> row(dimension - 1, -1, 3) + " " + row(1, random.nextInt(6) == 0 ? -1 : 1, 2));
      default -> {
        if (Character.isUpperCase(word.charAt(0))
            || word.matches("non.*|no_.*|total.*|convert.*")) {
          lines.add(word);
        } else {
          matrix(word, () -> row(dimension + (word.startsWith("inhom") ? 1 : 0), -2, 3));
        }
      }
    }
  }

  private void matrix(String type, Supplier<String> row) {
    boolean isNarrow = type.matches(".*(equations|ideal|subspace|congruences)");
    int count = random.nextInt(7) == 0 ? 0 : 1 + random.nextInt(isNarrow ? 2 : dimension + 1);
    lines.add(type + " " + count);
    Stream.generate(row).limit(count).forEach(lines::add);
  }

  private String row(int length, int least, int most) {
    boolean isZero = least < 0 && random.nextInt(12) == 0;
    return IntVector.of(
            random.longs(length, least, most + 1).map(entry -> isZero ? 0 : entry).toArray())
        .toString();
  }
}
