package org.lacuna.model.terms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.LatticeKind;
import org.lacuna.model.SemigraphoidModel;
import org.lacuna.model.text.Words;

/**
 * A semi-graphoid, perhaps with a question. Rows are subsets, and columns are elementary imsets.
 */
public record SemigraphoidTerms(
    List<String> variables,
    List<Independence> given,
    Optional<Independence> conclusion,
    Optional<IntVector> imset)
    implements Terms {
  public static final int MAX_QUESTION_VARIABLES = 8;

  /**
   * The statement that the two variables of {@code pair} are independent given a set; both are bit
   * masks.
   */
  public record Elementary(int pair, int given) {}

  static SemigraphoidTerms of(SemigraphoidModel model) {
    List<String> variables =
        model.getSize() != null
            ? Words.numbered(model.getSize().intValueExact())
            : List.copyOf(model.getVariables());
    return new SemigraphoidTerms(
        variables,
        model.getGiven().stream().map(statement -> Independence.of(statement, variables)).toList(),
        Optional.ofNullable(model.getConclusion())
            .map(statement -> Independence.of(statement, variables)),
        Optional.of(IntVector.of(model.getImset())).filter(vector -> vector.size() > 0));
  }

  public boolean hasQuestion() {
    return conclusion.isPresent() || imset.isPresent();
  }

  /** The subsets as bit masks, by size and then in lexicographic order. */
  public List<Integer> subsets() {
    return IntStream.range(0, 1 << variables.size())
        .boxed()
        .sorted(
            Comparator.comparingInt(Integer::bitCount)
                .thenComparing(
                    (a, b) -> Integer.compareUnsigned(Integer.reverse(b), Integer.reverse(a))))
        .toList();
  }

  /** The statements, with the condition counted in binary and pairs in lexicographic order. */
  public List<Elementary> statements() {
    int n = variables.size();
    List<Elementary> statements = new ArrayList<>();
    for (int set = 0; set < 1 << n; set++) {
      for (int i = 0; i < n; i++) {
        for (int j = i + 1; j < n; j++) {
          if ((set & (1 << i | 1 << j)) == 0) {
            statements.add(new Elementary(1 << i | 1 << j, set));
          }
        }
      }
    }
    return statements;
  }

  /** The variables of a set, with spaces between them. */
  public String names(int set) {
    return IntStream.range(0, variables.size())
        .filter(i -> (set >> i & 1) != 0)
        .mapToObj(variables::get)
        .collect(Collectors.joining(" "));
  }

  public String setLabel(int set) {
    return set == 0 ? "∅" : "{" + names(set) + "}";
  }

  public String label(Independence statement) {
    return names(statement.left())
        + " ⊥ "
        + names(statement.right())
        + (statement.given() == 0 ? "" : " | " + names(statement.given()));
  }

  public String label(Elementary statement) {
    int first = Integer.lowestOneBit(statement.pair());
    return label(new Independence(first, statement.pair() ^ first, statement.given()));
  }

  @Override
  public String description() {
    return "the semi-graphoid on " + variables.size() + " variables";
  }

  @Override
  public DefiningMatrix matrix(Run run) {
    MatrixBuilder matrix = new MatrixBuilder(LatticeKind.GENERATED);
    int[] row = new int[1 << variables.size()];
    for (int set : subsets()) {
      row[set] = matrix.rows();
      matrix.row(setLabel(set), Integer.bitCount(set));
    }
    List<Elementary> statements = statements();
    for (Elementary statement : statements) {
      run.poll();
      int first = Integer.lowestOneBit(statement.pair());
      long[] entries = new long[row.length];
      entries[row[statement.given()]] = 1;
      entries[row[statement.given() | statement.pair()]] = 1;
      entries[row[statement.given() | first]] = -1;
      entries[row[statement.given() | (statement.pair() ^ first)]] = -1;
      matrix.column(label(statement), statement.given(), IntVector.of(entries));
    }
    List<UnaryOperator<Elementary>> maps = new ArrayList<>();
    for (Permutation map : Permutation.symmetric(variables.size())) {
      maps.add(s -> new Elementary(image(map, s.pair()), image(map, s.given())));
    }
    maps.add(s -> new Elementary(s.pair(), (row.length - 1) ^ s.pair() ^ s.given()));
    matrix.symmetries(statements, maps);
    return matrix.build();
  }

  private static int image(Permutation map, int set) {
    return (int) map.apply(new long[] {set})[0];
  }
}
