package org.lacuna.model.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.StateFields;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.options.InputException;
import org.lacuna.model.text.Words;

/**
 * The evidence for a survey's computed verdicts: for a normal case a proof that the checker has
 * passed, and for any other a hole that has been verified.
 */
final class SurveyProofs {
  private final Map<Skeleton, String> files = new ConcurrentHashMap<>();
  private final List<String> unproved = new ArrayList<>();

  /** Fails now if nothing could be kept there later. */
  static void prepare(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw InputException.of(folder, "write", e);
    }
    AtomicFile.checkWritable(folder.resolve("member.proof.gz"), List.of());
  }

  void keep(Map<SurveyCase, Boolean> verdicts, Path folder, Examinations examinations) {
    Map<SurveyCase, String> names = new IdentityHashMap<>();
    Set<String> taken = new HashSet<>();
    verdicts.forEach(
        (one, normal) -> {
          String stem =
              Words.shortened(
                  one.name()
                      .replaceAll("(?<=\\d) (?=\\d)", "")
                      .replaceAll("[^A-Za-z0-9]+", "_")
                      .replaceAll("^_|_$", ""));
          // Some file systems take no notice of case, and two surveys may share the folder.
          String digest = StateFields.digest(Stream.of(List.of(one.source().get())));
          String name = stem + "-" + digest.substring(0, 8);
          names.put(
              one,
              (taken.add(name) ? name : stem + "-" + digest) + (normal ? ".proof.gz" : ".lacr"));
        });
    examinations.carryOut(
        "Proving the verdicts",
        List.copyOf(verdicts.keySet()),
        one ->
            new Examination(
                one.source().get(),
                verdicts.getOrDefault(one, false) ? Question.CHECK : Question.NORMAL,
                folder.toAbsolutePath().resolve(names.get(one)).toString()),
        (one, outcome) -> {
          if (outcome.isAnswered() && outcome.normal() != verdicts.getOrDefault(one, false)) {
            throw new CheckFailedException(
                "the check failed: the evidence for "
                    + one.name()
                    + " contradicts its verdict; do not rely on this survey, and report it");
          }
          if (outcome.isAnswered()) {
            files.put(one.skeleton().canonical(), Objects.requireNonNull(names.get(one)));
          }
        });
    verdicts.keySet().stream()
        .filter(one -> fileOf(one.skeleton().canonical()).isEmpty())
        .forEach(one -> unproved.add(one.name()));
  }

  Optional<String> fileOf(Skeleton canonical) {
    return Optional.ofNullable(files.get(canonical));
  }

  void describe(SurveyResult result) {
    result.setProofs(true);
    result.setProved(files.size());
    result.getUnproved().addAll(unproved);
  }
}
