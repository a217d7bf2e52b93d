package org.lacuna.model.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.Statement;

/** The statement that two sets of variables are independent given a third. Sets are bit masks. */
public record Independence(int left, int right, int given) {
  static Independence of(Statement statement, List<String> variables) {
    ToIntFunction<List<String>> mask =
        names -> names.stream().mapToInt(name -> 1 << variables.indexOf(name)).sum();
    return new Independence(
        mask.applyAsInt(statement.getLeft()),
        mask.applyAsInt(statement.getRight()),
        mask.applyAsInt(statement.getCondition()));
  }

  /** The elementary statements that together say the same in any semi-graphoid. */
  public List<SemigraphoidTerms.Elementary> parts() {
    List<SemigraphoidTerms.Elementary> parts = new ArrayList<>();
    for (int as = left; as != 0; as &= as - 1) {
      for (int bs = right; bs != 0; bs &= bs - 1) {
        int pair = Integer.lowestOneBit(as) | Integer.lowestOneBit(bs);
        int rest = (left | right) ^ pair;
        IntStream.rangeClosed(0, rest)
            .filter(set -> (set & ~rest) == 0)
            .forEach(set -> parts.add(new SemigraphoidTerms.Elementary(pair, given | set)));
      }
    }
    return parts;
  }

  /** Its semi-elementary imset, over the given subsets. */
  public IntVector imset(List<Integer> subsets) {
    return IntVector.of(
        subsets.stream()
            .mapToInt(
                set ->
                    set == given || set == (left | right | given)
                        ? 1
                        : set == (left | given) || set == (right | given) ? -1 : 0)
            .toArray());
  }
}
