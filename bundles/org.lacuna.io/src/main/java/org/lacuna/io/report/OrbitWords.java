package org.lacuna.io.report;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.lacuna.model.MinimalPoint;
import org.lacuna.model.MoveOrbit;
import org.lacuna.model.Orbit;
import org.lacuna.model.terms.Words;

/**
 * How an orbit of a Hilbert or Markov basis is named and listed, in reports, exports and views
 * alike.
 */
public final class OrbitWords {
  /** The heading of the table of orbits in a report. */
  public static final String TABLE = "Orbits";

  private OrbitWords() {}

  public static String kind(Orbit orbit) {
    if (orbit instanceof MoveOrbit moves) {
      return moves.isIndispensable() ? "indispensable move" : "move";
    }
    if (orbit instanceof MinimalPoint) {
      return "point";
    }
    return orbit.isHole() ? "hole" : "generator";
  }

  /** As in "Orbit 2: 4,320 holes of degree 12". */
  public static String heading(int number, Orbit orbit) {
    return "Orbit "
        + number
        + ": "
        + Words.count(orbit.getSize(), kind(orbit))
        + (orbit.getDegree() == null ? "" : " of degree " + orbit.getDegree());
  }

  /** Its number, degree, size, the order of its stabiliser, its kind and its representative. */
  public static List<String> row(
      int number, Orbit orbit, BigInteger stabilizerOrder, String representative) {
    return List.of(
        Integer.toString(number),
        Objects.toString(orbit.getDegree(), "–"),
        Words.count(orbit.getSize()),
        Words.count(stabilizerOrder),
        kind(orbit),
        representative);
  }
}
