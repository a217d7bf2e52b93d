package org.lacuna.engine.moves.groebner;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.Run;

/** Groups of pairs as units of work: for each, what is left of its pairs after reduction. */
record Remainders(LeadingTerms basis, List<PairGroup> groups) implements Batch<long[][]> {
  @Override
  public int size() {
    return groups.size();
  }

  @Override
  public String name() {
    return "remainders";
  }

  @Override
  public long[][] compute(int index, Run run) {
    LeadingTerms.Move move = basis.get(groups.get(index).element());
    Binomial pair = new Binomial(basis, move.entries().length);
    List<long[]> left = new ArrayList<>(0);
    for (int partner : groups.get(index).partners()) {
      pair.setPair(move, basis.get(partner));
      if (pair.reduce(true)) {
        left.add(pair.oriented());
      }
    }
    return left.toArray(new long[0][]);
  }
}
