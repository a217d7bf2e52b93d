package org.lacuna.engine.evidence.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacuna.checker.ProofChecker;
import org.lacuna.checker.Rejection;
import org.lacuna.checker.Theorem;
import org.lacuna.engine.BruteForce;
import org.lacuna.engine.Engine;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.Resources;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Tuning;

/** Writes proofs as lines of text, and hands them to the checker. */
record Proofs(Path folder) {
  /** Symmetry and pruning from the first step, however small the cone. */
  static final Tuning EAGER = ProofWriter.TUNING.withSymmetryFrom(0);

  static List<String> of(Cone cone) {
    return of(cone, RandomCones.basis(cone), EAGER, Resources.local(1));
  }

  static List<String> of(Cone cone, HilbertBasis basis, Tuning tuning, Resources resources) {
    StringWriter text = new StringWriter();
    try (Engine engine = new Engine(cone, resources, Progress.NONE)) {
      ProofWriter.write(engine, basis, tuning, text);
    }
    return text.toString().lines().toList();
  }

  static int find(List<String> lines, String keyword) {
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).startsWith(keyword))
        .findFirst()
        .orElseThrow();
  }

  /** The rows that follow a line which ends in their number. */
  static List<IntVector> rowsAfter(List<String> lines, int at) {
    String count = lines.get(at).substring(lines.get(at).lastIndexOf(' ') + 1);
    return lines.subList(at + 1, at + 1 + Integer.parseInt(count)).stream()
        .map(IntVector::valueOf)
        .toList();
  }

  Theorem check(List<String> lines) {
    try {
      return ProofChecker.check(Files.write(folder.resolve("proof"), lines), () -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<Theorem> accepted(List<String> lines) {
    try {
      return Optional.of(check(lines));
    } catch (Rejection e) {
      assertTrue(e.getMessage().matches(".*proof:\\d+: .+"), e.getMessage());
      return Optional.empty();
    }
  }

  void assertRejected(String reason, List<String> lines) {
    String message = assertThrows(Rejection.class, () -> check(lines)).getMessage();
    assertTrue(message.matches(".*(" + reason + ").*"), message);
  }

  static void assertStates(Set<IntVector> basis, Theorem theorem) {
    assertEquals(basis.size(), theorem.size());
    theorem.representatives().forEach(point -> assertTrue(basis.contains(IntVector.of(point))));
  }

  /** The basis by the obvious twin. */
  static Set<IntVector> twin(Cone cone) {
    return new BruteForce(cone.generators()).hilbertBasis(cone.lattice().equals(cone.generators()));
  }
}
