package org.lacuna.ui.results;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.io.report.OrbitWords;
import org.lacuna.model.Orbit;
import org.lacuna.model.terms.Words;

/**
 * A row in the tree of orbits. No row has more than a few hundred children: a longer list is cut
 * into ranges, so a million elements are three levels deep and only opened ranges are computed.
 */
sealed interface OrbitRow {
  /** The most elements that are listed under one row. */
  int PAGE = 100;

  List<String> texts();

  /** The rows below this one. They may take a search, so this is for jobs. */
  List<OrbitRow> children();

  boolean hasChildren();

  default Optional<Element> element() {
    return Optional.empty();
  }

  /** The least multiple of a page's powers that cuts a count into at most one page of parts. */
  private static BigInteger stride(BigInteger count) {
    BigInteger stride = BigInteger.valueOf(PAGE);
    while (stride.multiply(BigInteger.valueOf(PAGE)).compareTo(count) < 0) {
      stride = stride.multiply(BigInteger.valueOf(PAGE));
    }
    return stride;
  }

  /** One orbit, with its number in the result. */
  record Whole(Shown shown, int number, Orbit orbit) implements OrbitRow {
    String kind() {
      return OrbitWords.kind(orbit);
    }

    @Override
    public List<String> texts() {
      return OrbitWords.row(
          number,
          orbit,
          shown.stabilizerOrder(orbit),
          shown.shortForm(orbit.getRepresentative(), orbit.getWeights()));
    }

    @Override
    public boolean hasChildren() {
      return orbit.getSize().compareTo(BigInteger.ONE) > 0;
    }

    @Override
    public List<OrbitRow> children() {
      return new Range(this, BigInteger.ZERO, orbit.getSize()).children();
    }

    @Override
    public Optional<Element> element() {
      return Optional.of(
          new Element(shown, OrbitWords.heading(number, orbit), orbit.getRepresentative()));
    }
  }

  /** Consecutive elements of an orbit. */
  record Range(Whole whole, BigInteger from, BigInteger count) implements OrbitRow {
    @Override
    public List<String> texts() {
      return List.of(
          "",
          "",
          Words.count(count),
          "",
          "",
          "elements "
              + Words.count(from.add(BigInteger.ONE))
              + " to "
              + Words.count(from.add(count)));
    }

    @Override
    public boolean hasChildren() {
      return true;
    }

    @Override
    public List<OrbitRow> children() {
      List<OrbitRow> rows = new ArrayList<>();
      if (count.compareTo(BigInteger.valueOf(PAGE)) <= 0) {
        for (IntVector vector : whole.shown().page(whole.orbit(), from, count.intValue())) {
          rows.add(
              new Single(
                  whole,
                  from.add(BigInteger.valueOf(rows.size() + 1L)),
                  vector,
                  whole.shown().shortForm(vector, null)));
        }
        return rows;
      }
      BigInteger stride = stride(count);
      for (BigInteger done = BigInteger.ZERO; done.compareTo(count) < 0; done = done.add(stride)) {
        rows.add(new Range(whole, from.add(done), stride.min(count.subtract(done))));
      }
      return rows;
    }
  }

  /** One element, with its place in its orbit. */
  record Single(Whole whole, BigInteger place, IntVector vector, String shortForm)
      implements OrbitRow {
    @Override
    public List<String> texts() {
      return List.of("", "", "", "", "no. " + Words.count(place), shortForm);
    }

    @Override
    public boolean hasChildren() {
      return false;
    }

    @Override
    public List<OrbitRow> children() {
      return List.of();
    }

    @Override
    public Optional<Element> element() {
      return Optional.of(
          new Element(
              whole.shown(),
              "Orbit "
                  + whole.number()
                  + ": "
                  + whole.kind()
                  + " "
                  + Words.count(place)
                  + " of "
                  + Words.count(whole.orbit().getSize()),
              vector));
    }
  }

  /** Consecutive orbits, where there are too many for one list. */
  record Group(List<Whole> orbits) implements OrbitRow {
    @Override
    public List<String> texts() {
      return List.of(
          "",
          "",
          "",
          "",
          "",
          Words.count(orbits.size(), "orbit")
              + ", starting with orbit "
              + Words.count(orbits.get(0).number()));
    }

    @Override
    public boolean hasChildren() {
      return true;
    }

    @Override
    public List<OrbitRow> children() {
      if (orbits.size() <= 10 * PAGE) {
        return List.copyOf(orbits);
      }
      int stride = stride(BigInteger.valueOf(orbits.size())).intValueExact();
      return IntStream.iterate(0, i -> i < orbits.size(), i -> i + stride)
          .<OrbitRow>mapToObj(
              i -> new Group(orbits.subList(i, Math.min(orbits.size(), i + stride))))
          .toList();
    }
  }
}
