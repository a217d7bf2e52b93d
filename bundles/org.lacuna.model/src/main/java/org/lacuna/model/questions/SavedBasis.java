package org.lacuna.model.questions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.evidence.certify.Audit;
import org.lacuna.engine.evidence.verify.Certificate;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.ConeModel;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.BasisKind;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.ResultShape;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.terms.ModelText;

/** A Hilbert basis from a result file, as the engine takes one. */
public final class SavedBasis {
  private SavedBasis() {}

  /** The one to start from, if a file is named. */
  static Optional<HilbertResult> chosen(CompiledModel compiled, RunContext context) {
    return context.choices().get(Option.BASIS).map(file -> in(file, compiled, context.settings()));
  }

  /** Results of format 1 have an imported cone without its conventions, which change no basis. */
  private static String withoutConventions(CompiledModel compiled) {
    if (!(compiled.model() instanceof ConeModel cone)) {
      return compiled.source();
    }
    ConeModel plain = EcoreUtil.copy(cone);
    plain.getConventions().clear();
    return ModelText.of(plain);
  }

  /**
   * The basis of a model among a file's results, or an {@link InputException} if none is about it
   * as it now stands.
   */
  public static HilbertResult in(Path file, CompiledModel compiled, Settings settings) {
    for (Result result : ResultFiles.load(file)) {
      if (result instanceof HilbertResult basis
          && (isAbout(basis, compiled.source(), settings.symmetry())
              || isAbout(basis, withoutConventions(compiled), settings.symmetry()))) {
        ResultShape.flaw(new HilbertAnalysis(), basis, compiled)
            .ifPresent(
                flaw -> {
                  throw ResultFiles.damaged(file.toString(), flaw);
                });
        return basis;
      }
    }
    throw new InputException(
            file
                + ": this holds no Hilbert basis of "
                + compiled.title()
                + " as it now stands, whole and with the same use of symmetry")
        .remedy("compute it again")
        .remedy(Phrase.leaveOut(Option.BASIS));
  }

  /** Whether a result is whole, and about a model's text, with or without symmetry. */
  public static boolean isAbout(Result result, String source, boolean symmetry) {
    return !(result instanceof HilbertResult part
            && !(BasisKind.of(part) instanceof BasisKind.Whole))
        && result.getSource().equals(source)
        && result.getStatistics().isSymmetry() == symmetry;
  }

  /** The basis as it is claimed. */
  public static HilbertBasis of(HilbertResult claim) {
    List<HilbertBasis.Orbit> orbits = new ArrayList<>();
    for (Orbit orbit : claim.getOrbits()) {
      Audit.require(
          orbit.isHole() == (orbit.getWeights() != null),
          "("
              + orbit.getRepresentative().join(", ")
              + ") is marked in two ways: holes have weights, and generators none");
      orbits.add(
          new HilbertBasis.Orbit(
              orbit.getRepresentative(),
              Optional.ofNullable(orbit.getDegree()),
              orbit.getSize(),
              Optional.ofNullable(orbit.getWeights())));
    }
    HilbertBasis basis =
        new HilbertBasis(
            claim.getDimension(),
            claim.getExtremeRays(),
            claim.getGroupOrder(),
            orbits,
            claim.getLineality(),
            Optional.ofNullable(claim.getMissingUnit()),
            new HilbertBasis.Effort("", 0, 0, 0));
    Audit.require(
        basis.isNormal() == claim.isNormal(), "the verdict does not follow from the orbits");
    return basis;
  }

  public static Map<IntVector, Certificate> certificates(HilbertResult claim) {
    Map<IntVector, Certificate> certificates = new HashMap<>();
    for (Orbit orbit : claim.getOrbits()) {
      if (orbit.getCertificate() != null) {
        certificates.put(orbit.getRepresentative(), orbit.getCertificate());
      }
    }
    return certificates;
  }

  /**
   * The basis, once all that {@code verify} checks has been checked: a file may have been edited.
   */
  public static HilbertBasis checked(HilbertResult claim, Engine engine) {
    HilbertBasis basis = of(claim);
    Audit.check(engine, basis, certificates(claim));
    return basis;
  }
}
