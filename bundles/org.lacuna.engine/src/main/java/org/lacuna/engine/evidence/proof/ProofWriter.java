package org.lacuna.engine.evidence.proof;

import java.io.Writer;
import java.util.List;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.DualBasis;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.cones.hull.Hull;
import org.lacuna.engine.cones.hull.InsertionOrder;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * Writes the proof that a basis is the Hilbert basis of a pointed cone. It places the generators
 * once more, with only the shortcuts that the checker knows, and records each hull and each
 * pyramid.
 */
public final class ProofWriter {
  /** The checker lists every image of a suffix, so a cover must be whole. */
  public static final Tuning TUNING =
      Tuning.DEFAULT.without(Tuning.Shortcut.PARTIAL_COVERS).withImageCap(1 << 23);

  private static final int FORMAT = 1;
  private static final int FORMS_AT_ONCE = 1 << 16;

  private final LatticeCoordinates coordinates;
  private final PointedCone cone;
  private final ProofText text;
  private final Run run;

  private ProofWriter(Engine engine, Tuning tuning, Writer out) {
    this.run = engine.run();
    this.coordinates = engine.coordinates();
    this.cone = coordinates.cone().reordered(InsertionOrder.of(coordinates.cone(), tuning, run));
    this.text = new ProofText(out);
  }

  /** Throws a {@link CheckFailedException} where it finds the basis to be wrong. */
  public static void write(Engine engine, HilbertBasis basis, Tuning tuning, Writer out) {
    engine.run().progress().phase("Writing the proof");
    ProofWriter writer = new ProofWriter(engine, tuning, out);
    writer.writeCone();
    GroupWords words = writer.writeGroup();
    BasisProof elements = new BasisProof(engine, writer.cone, basis);
    elements.writeOrbits(writer.text);
    writer.text.line("summands");
    writer.text.lines(writer.cone.generators().stream().map(elements::summand).toList());
    writer.writePlacing(words, elements, tuning);
    writer.text.line("end");
  }

  private void writeCone() {
    Cone source = coordinates.source();
    int dimension = cone.dimension();
    text.line("lacuna-proof", FORMAT);
    text.line("matrix", source.ambient(), source.generators().size());
    text.lines(IntVector.transpose(source.generators(), source.ambient()));

    List<IntVector> basis = IntVector.units(dimension).stream().map(coordinates::toUser).toList();
    boolean generated = source.lattice().equals(source.generators());
    boolean integers =
        !generated && Lattice.spannedBy(source.lattice(), source.ambient()).isEverything();
    text.line("lattice", generated ? "generated" : integers ? "integers" : "given", dimension);
    text.lines(basis);
    text.lines(
        integers
            ? Lattice.rightInverse(basis, source.ambient())
            : DualBasis.of(basis, source.ambient()).forms());
    text.line("generators", cone.size());
    text.lines(cone.generators());
    if (generated) {
      text.lines(
          Lattice.rightInverse(IntVector.transpose(cone.generators(), dimension), cone.size()));
    }
    text.line("grading", coordinates.weight());
  }

  private GroupWords writeGroup() {
    text.line("symmetries", cone.symmetries().size());
    List<IntVector> axes = IntVector.transpose(cone.generators(), cone.dimension());
    for (Permutation symmetry : cone.symmetries()) {
      text.line(symmetry);
      text.lines(
          axes.stream()
              .map(axis -> cone.formWithValues(symmetry.pull(axis)).numerators())
              .toList());
    }
    GroupWords words = new GroupWords(cone, run);
    text.line("products", words.products().size());
    text.lines(words.products());
    return words;
  }

  private void writePlacing(GroupWords words, BasisProof elements, Tuning tuning) {
    text.line("complete");
    GeneratorSpan whole = GeneratorSpan.of(cone);
    PyramidProof pyramids = new PyramidProof(cone, words, elements, text, run);
    List<IntVector> facets =
        pyramids.writeFirstSimplex(whole, cone.tableau(), null).stream()
            .map(row -> row.slice(0, cone.size()).primitive())
            .toList();
    Hull hull = new Hull(cone, tuning, true, run);
    for (int apex = hull.step(); apex < cone.size(); apex++) {
      for (IntVector values : facets) {
        if (values.signum(apex) < 0 && !cone.hasUnitHeight(values, apex)) {
          pyramids.write(whole.select(PyramidProof.pyramidOver(values, apex)), hull.cover());
        }
      }
      if (apex + 1 < cone.size()) {
        hull.advance();
        facets = hull.stepRepresentatives();
        text.line("hull", hull.stepGroup().size());
        text.lines(hull.stepGroup().stream().map(words::wordFor).toList());
        writeForms(facets);
      }
      run.progress().advance(apex + 1L - cone.dimension(), (long) cone.size() - cone.dimension());
    }
  }

  private void writeForms(List<IntVector> facets) {
    text.line(0, facets.size());
    for (int from = 0; from < facets.size(); from += FORMS_AT_ONCE) {
      List<IntVector> part = facets.subList(from, Math.min(facets.size(), from + FORMS_AT_ONCE));
      text.lines(
          run.map(
              part.size(),
              f -> cone.formWithValues(part.get(f)).numerators().primitive().toString()));
    }
  }
}
