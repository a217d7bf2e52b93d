package org.lacuna.model.questions;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.zip.GZIPOutputStream;
import org.lacuna.checker.ProofChecker;
import org.lacuna.checker.Rejection;
import org.lacuna.checker.Theorem;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.evidence.proof.ProofWriter;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.CheckResult;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.terms.Terms;

/**
 * Writes the proof of a model's Hilbert basis, and runs the checker, which is a program of its own.
 */
public final class CheckAnalysis implements Analysis.OfModel {
  public static final Option<Path> KEPT_PROOF =
      new Option<>("proof", Path.class, "", "FILE", "Keep a model's proof in this file.");

  @Override
  public String summary() {
    return "Runs the independent checker on a proof that a Hilbert basis is complete.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(KEPT_PROOF, Option.BASIS);
  }

  @Override
  public Optional<String> objection(Terms terms) {
    if (terms instanceof ConeTerms cone && cone.level().isPresent()) {
      return Optional.of(
          "is no cone, and a proof is about a cone on given generators; cross-check its Hilbert basis instead");
    }
    return terms instanceof ConeTerms cone
            && (cone.cone().generators().isEmpty()
                || !cone.cone().inequalities().isEmpty()
                || !cone.cone().equations().isEmpty())
        ? Optional.of(
            "is given by constraints, and a proof is about given generators; 'lacuna matrix' lists its extreme rays, and the cone on those can be proved")
        : Optional.empty();
  }

  /** Refuses a model that no proof covers, before its basis is computed. */
  static void requireProvable(CompiledModel compiled, RunContext context) {
    new CheckAnalysis().requireApplies(compiled);
    try (Engine engine =
        new Engine(
            compiled.cone(false), context.settings().resources().here(), context.progress())) {
      if (!engine.isPointed()) {
        throw new InputException(
                compiled.title() + " contains lines, and a proof is about a pointed cone")
            .remedy(
                Phrase.ofOtherCommand("use hilbert ", HilbertAnalysis.CROSS_CHECK.set())
                    .then(" instead")
                    .orElse("cross-check its Hilbert basis instead"));
      }
    }
  }

  @Override
  public CheckResult run(CompiledModel compiled, RunContext context) {
    requireProvable(compiled, context);
    CheckResult result = LacunaFactory.eINSTANCE.createCheckResult();
    Optional<Path> kept = context.choices().get(KEPT_PROOF);
    kept.ifPresent(named -> result.setFile(String.valueOf(named.getFileName())));
    Path file = kept.orElseGet(CheckAnalysis::scratch);
    try {
      return compiled.compute(
          context.settings(),
          context.progress(),
          result,
          run -> {
            writeProof(compiled, SavedBasis.chosen(compiled, context), file, context);
            check(file, result, run);
          });
    } finally {
      if (kept.isEmpty()) {
        file.toFile().delete();
      }
    }
  }

  /** The check of a proof that is there, and holds its own matrix. */
  public static Answer ofProof(Path file, RunContext context) {
    long start = System.nanoTime();
    CheckResult result = LacunaFactory.eINSTANCE.createCheckResult();
    try (Run run = context.settings().resources().start(context.progress())) {
      check(file, result, run);
    }
    result.setFile(file.toString());
    result.setSource("");
    result.setStatistics(context.settings().statistics(start));
    return new Answer(result, Optional.empty());
  }

  private static Path scratch() {
    try {
      return Files.createTempFile("lacuna-", ".proof");
    } catch (IOException e) {
      throw InputException.of(Path.of(System.getProperty("java.io.tmpdir")), "write in", e);
    }
  }

  /** A failure has the checker's {@link Rejection} as its cause. */
  private static void check(Path file, CheckResult result, Run run) {
    run.progress().phase("Checking the proof");
    // The checker's parallel streams use the pool that it is started in.
    ForkJoinPool pool = new ForkJoinPool(run.threads());
    try {
      Theorem theorem = pool.invoke(ForkJoinTask.adapt(() -> ProofChecker.check(file, run::poll)));
      result.setStatement(theorem.statement());
      result.setSize(theorem.size());
      result.setOrbits(theorem.orbitSizes().size());
      result.setHoles(theorem.holes());
      result.setBytes(file.toFile().length());
    } catch (Rejection e) {
      CheckFailedException failure =
          new CheckFailedException(
              "the check failed: "
                  + e.getMessage()
                  + "; nothing is proved, so write the proof again, and report it if that fails too");
      failure.initCause(e);
      throw failure;
    } finally {
      pool.shutdownNow();
    }
  }

  /** Replaces the file with a proof of the basis, which is computed unless it is given. */
  static void writeProof(
      CompiledModel compiled, Optional<HilbertResult> known, Path file, RunContext context) {
    Settings settings = context.settings();
    try (Engine engine =
        new Engine(
            compiled.cone(settings.symmetry()),
            settings.resources().on(Distributor.LOCAL),
            context.progress())) {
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
  public boolean follows(Answer answer) {
    return answer.result() instanceof HilbertResult;
  }
}
