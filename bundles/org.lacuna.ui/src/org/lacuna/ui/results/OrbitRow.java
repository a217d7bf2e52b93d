package org.lacuna.ui.results;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Listing;

/**
 * A row in the table of orbits. No row has more than a hundred children: a longer list is cut into
 * ranges, so a million elements are three levels deep and only opened ranges are computed.
 */
sealed interface OrbitRow {
  /** The most rows under one row. */
  int PAGE = 100;

  Listing.Entry orbit();

  /** The members that it stands for. */
  BigInteger from();

  BigInteger count();

  /** Whether another row lies somewhere below this one. */
  default boolean holds(OrbitRow other) {
    return other.orbit().number() == orbit().number()
        && !(other instanceof Whole)
        && !(this instanceof Single)
        && !equals(other)
        && from().compareTo(other.from()) <= 0
        && other.from().add(other.count()).compareTo(from().add(count())) <= 0;
  }

  /** The rows below this one. They may take a search, so this is for jobs. */
  default List<OrbitRow> children(Listing listing, Progress progress) {
    List<OrbitRow> rows = new ArrayList<>();
    BigInteger page = BigInteger.valueOf(PAGE);
    if (count().compareTo(page) <= 0) {
      for (IntVector vector : listing.members(orbit(), from(), count().intValue(), progress)) {
        rows.add(
            new Single(
                orbit(),
                from().add(BigInteger.valueOf(rows.size())),
                vector,
                listing.line(orbit(), vector)));
      }
      return rows;
    }
    BigInteger stride = page;
    while (stride.multiply(page).compareTo(count()) < 0) {
      stride = stride.multiply(page);
    }
    for (BigInteger done = BigInteger.ZERO; done.compareTo(count()) < 0; done = done.add(stride)) {
      rows.add(new Range(orbit(), from().add(done), stride.min(count().subtract(done))));
    }
    return rows;
  }

  /** One orbit. */
  record Whole(Listing.Entry orbit) implements OrbitRow {
    @Override
    public BigInteger from() {
      return BigInteger.ZERO;
    }

    @Override
    public BigInteger count() {
      return orbit.size();
    }
  }

  /** Consecutive members of an orbit. */
  record Range(Listing.Entry orbit, BigInteger from, BigInteger count) implements OrbitRow {
    @Override
    public String toString() {
      return "members "
          + Words.count(from.add(BigInteger.ONE))
          + " to "
          + Words.count(from.add(count));
    }
  }

  /** One member. */
  record Single(Listing.Entry orbit, BigInteger from, IntVector vector, String line)
      implements OrbitRow {
    @Override
    public BigInteger count() {
      return BigInteger.ONE;
    }

    OpenResult.Element element() {
      return new OpenResult.Element(
          orbit,
          "Orbit "
              + orbit.number()
              + ": "
              + orbit.kind()
              + " "
              + Words.count(from.add(BigInteger.ONE))
              + " of "
              + Words.count(orbit.size()),
          vector);
    }

    /** As a row of a table by itself. */
    Listing.Entry entry() {
      return new Listing.Entry(
          orbit.number(), orbit.kind(), orbit.size(), orbit.degree(), vector, Optional.empty());
    }

    @Override
    public String toString() {
      return "no. " + Words.count(from.add(BigInteger.ONE)) + ":  " + line;
    }
  }
}
