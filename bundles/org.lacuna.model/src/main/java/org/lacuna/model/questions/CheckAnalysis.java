package org.lacuna.model.questions;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.evidence.proof.ProofWriter;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.SavedBasis;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.files.InputException;
import org.lacuna.model.terms.ConeTerms;

/**
 * Writes the proof of a model's Hilbert basis. The checker, which reads it, is a program of its
 * own.
 */
public final class CheckAnalysis implements Analysis {
  /** Whether the model gives its generators, as a proof's statement needs. */
  public static boolean hasGivenGenerators(Subject subject) {
    return !(subject.terms() instanceof ConeTerms terms)
        || (terms.level().isEmpty()
            && terms.cone().generators().isPresent()
            && terms.cone().inequalities().isEmpty()
            && terms.cone().equations().isEmpty());
  }

  /** Refuses a model that no proof covers, before its basis is computed. */
  public static void requireProvable(Subject subject, Progress progress) {
    if (!hasGivenGenerators(subject)) {
      throw new InputException(
          subject.title()
              + (subject.matrix().getLevel() != null
                  ? " is no cone, and a proof is about a cone on given generators; use --cross-check instead"
                  : " is given by constraints, and a proof is about given generators; 'lacuna matrix' lists its extreme rays, and the cone on those can be proved"));
    }
    try (Engine engine = new Engine(subject.cone(false), 1, progress)) {
      if (!engine.isPointed()) {
        throw new InputException(
            subject.title()
                + " contains lines, and a proof is about a pointed cone; use --cross-check instead");
      }
    }
  }

  /** Replaces the file with a proof of the basis, which is computed unless it is given. */
  public static void writeProof(
      Subject subject,
      Optional<HilbertResult> known,
      Settings settings,
      Path file,
      Progress progress) {
    try (Engine engine =
        new Engine(subject.cone(settings.symmetry()), settings.resources(), progress)) {
      HilbertBasis basis =
          known
              .map(SavedBasis::of)
              .orElseGet(() -> BasisSearch.on(engine).hilbertBasis(Algorithm.AUTO));
      AtomicFile.write(
          file,
          out -> {
            GZIPOutputStream packed = new QuickGzip(out);
            Writer text =
                new BufferedWriter(
                    new OutputStreamWriter(packed, StandardCharsets.US_ASCII), 1 << 16);
            ProofWriter.write(engine, basis, ProofWriter.TUNING, text);
            text.flush();
            packed.finish();
          });
    }
  }

  /** The default level takes longer than the proof does. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(3);
    }
  }

  @Override
  public boolean startsFromBasis() {
    return true;
  }

  @Override
  public boolean follows(Answer answer) {
    return answer.result() instanceof HilbertResult
        && !answer.isOfPolyhedron()
        && hasGivenGenerators(answer.subject());
  }
}
