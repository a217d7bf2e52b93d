package org.lacuna.model.questions;

import java.math.BigInteger;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.series.GradedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;

/** What a model's degrees are, for the questions that need some. A polyhedron's are its levels. */
public final class Grading {
  public static final Option<BigInteger> UNIT =
      new Option<>(
          "unit",
          BigInteger.class,
          "Unit of degree",
          "D",
          "Divide all degrees by this. Default: 1, or for a Normaliz file what Normaliz divides by.");

  private Grading() {}

  static BigInteger unit(Choices choices) {
    if (choices.get(UNIT).orElse(BigInteger.ONE).signum() <= 0) {
      throw new InputException(Phrase.of(UNIT, " is not positive; give 1 or more"));
    }
    return choices.get(UNIT).orElse(BigInteger.ONE);
  }

  /** The model's grading, or else the form that is constant on its generators. */
  static IntVector implied(CompiledModel compiled, LatticeCoordinates coordinates) {
    return coordinates
        .grading()
        .orElseThrow(
            () ->
                new InputException(
                    compiled.title()
                        + " has no degrees, since its generators lie on no common hyperplane; give it a grading"));
  }

  static GradedCone of(CompiledModel compiled, Engine engine, BigInteger unit, String command) {
    compiled.requirePointed(engine, command);
    LatticeCoordinates coordinates = engine.coordinates();
    IntVector level = compiled.matrix().getLevel();
    IntVector form =
        level != null ? coordinates.formOnPoints(level) : implied(compiled, coordinates);
    if (coordinates.cone().generators().stream()
        .anyMatch(generator -> form.dot(generator).signum() <= 0)) {
      throw new InputException(
          compiled.title()
              + " is unbounded, and '"
              + command
              + "' is for polytopes; add constraints");
    }
    if (form.content().mod(unit).signum() != 0) {
      throw new InputException(
          Phrase.of(
              UNIT,
              " " + unit + " does not divide all degrees; give a divisor of " + form.content()));
    }
    return GradedCone.of(coordinates, form.divide(unit), engine.run());
  }
}
