package org.lacuna.engine.moves.groebner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lacuna.engine.foundations.arith.Checked;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Dominance;
import org.lacuna.engine.foundations.sets.Sieve;

/**
 * The pairs that some elements form with earlier ones, as units of work.
 *
 * <p>For an element u, each earlier v has a quotient: what the leading term of u lacks of that of
 * v. Only the minimal quotients matter (Gebauer and Möller). Each quotient that is met strikes out,
 * through the index, all v with a multiple of it, so few are ever looked at.
 *
 * @param leads the leading terms of the basis
 * @param top the greatest degree that a pair is wanted in
 */
record CriticalPairs(LeadingTerms basis, Dominance leads, int from, int to, long top)
    implements Batch<PairGroup[]> {
  private record Quotient(int partner, long degree, long folded) implements Comparable<Quotient> {
    @Override
    public int compareTo(Quotient other) {
      return Long.compare(degree, other.degree);
    }
  }

  @Override
  public int size() {
    return to - from;
  }

  @Override
  public String name() {
    return "critical pairs";
  }

  @Override
  public PairGroup[] compute(int index, Run run) {
    int element = from + index;
    long[] own = leads.get(element);
    LeadingTerms.Move move = basis.get(element);
    List<Quotient> quotients = new ArrayList<>();
    long[] floors = new long[own.length];
    Sieve earlier = leads.sieve(element);
    earlier.nearestFirst(own);
    for (int partner = earlier.next(); partner >= 0; partner = earlier.next()) {
      LeadingTerms.Move other = basis.get(partner);
      long degree = move.degree();
      long folded = 0;
      for (int i = 0; i < other.lead().length; i++) {
        int place = other.leadPlaces()[i];
        long lacking = other.lead()[i] - own[place];
        if (lacking > 0) {
          floors[place] = other.lead()[i];
          folded |= 1L << place;
          degree = Checked.plusProduct(degree, lacking, basis.weight(place));
        }
      }
      earlier.strikeAbove(floors, other.leadPlaces());
      for (int place : other.leadPlaces()) {
        floors[place] = 0;
      }
      if (degree <= top) {
        quotients.add(new Quotient(partner, degree, folded));
      }
    }
    Collections.sort(quotients);
    return grouped(element, quotients);
  }

  private PairGroup[] grouped(int element, List<Quotient> ascending) {
    LeadingTerms.Move move = basis.get(element);
    List<PairGroup> groups = new ArrayList<>();
    long[] folded = new long[ascending.size()];
    int[] minimal = new int[ascending.size()];
    int[] partners = new int[ascending.size()];
    int count = 0;
    int open = 0;
    for (int q = 0; q < ascending.size(); q++) {
      Quotient quotient = ascending.get(q);
      int k = 0;
      while (k < count
          && ((folded[k] & ~quotient.folded()) != 0
              || !dividesMultiple(minimal[k], element, quotient.partner()))) {
        k++;
      }
      if (k == count) {
        folded[count] = quotient.folded();
        minimal[count++] = quotient.partner();
        LeadingTerms.Move other = basis.get(quotient.partner());
        if (Binomial.meet(move.leadSet(), other.leadSet(), move.leadSet())
            && !Binomial.meet(move.tailSet(), other.tailSet(), basis.order.cancelling())) {
          partners[open++] = quotient.partner();
        }
      }
      if (open > 0
          && (q + 1 == ascending.size() || ascending.get(q + 1).degree() > quotient.degree())) {
        groups.add(new PairGroup(element, quotient.degree(), Arrays.copyOf(partners, open)));
        open = 0;
      }
    }
    return groups.toArray(new PairGroup[0]);
  }

  /** Whether one leading term divides the least common multiple of two others. */
  private boolean dividesMultiple(int divisor, int first, int second) {
    LeadingTerms.Move move = basis.get(divisor);
    for (int i = 0; i < move.lead().length; i++) {
      int place = move.leadPlaces()[i];
      if (move.lead()[i] > Math.max(leads.get(first)[place], leads.get(second)[place])) {
        return false;
      }
    }
    return true;
  }
}
