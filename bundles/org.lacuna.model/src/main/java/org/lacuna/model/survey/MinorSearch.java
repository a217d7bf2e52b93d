package org.lacuna.model.survey;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.catalog.Question;

/**
 * Decides normality from the small cases up. A case with a minor that is not normal is not normal,
 * and is not computed. Any thread may read what is known so far.
 */
final class MinorSearch {
  private final Examinations examinations;
  private final Map<Skeleton, SurveyCase> cases;
  private final Map<Skeleton, List<Skeleton>> minors = new ConcurrentHashMap<>();
  private final Map<Skeleton, Skeleton> canonical = new ConcurrentHashMap<>();
  private final Map<Skeleton, Outcome> computed = new ConcurrentHashMap<>();

  /** For each case that is not normal, the computed one that shows it. */
  private final Map<Skeleton, Skeleton> grounds = new ConcurrentHashMap<>();

  /** It gets one member for each canonical skeleton. */
  MinorSearch(Map<Skeleton, SurveyCase> members, Examinations examinations) {
    this.cases = new ConcurrentHashMap<>(members);
    this.examinations = examinations;
  }

  /**
   * A minor that is no member is computed first if several members share it, and else only to learn
   * whether a member is minimal.
   */
  void decide(List<Skeleton> members, Run run) {
    findMinors(members, run);
    Map<Skeleton, Integer> shared = new LinkedHashMap<>();
    members.forEach(
        member -> minorsOf(member).forEach(minor -> shared.merge(minor, 1, Integer::sum)));
    shared.values().removeIf(count -> count < 2);
    decideAll(Stream.concat(members.stream(), shared.keySet().stream()).toList(), run);
    List<Skeleton> unexplained =
        members.stream()
            .filter(member -> computed.containsKey(member) && !normal(member).orElse(false))
            .toList();
    decideAll(unexplained.stream().flatMap(member -> minorsOf(member).stream()).toList(), run);
    members.stream()
        .sorted(Comparator.comparingDouble(Skeleton::size))
        .filter(member -> normal(member).isEmpty())
        .forEach(this::infer);
  }

  private void findMinors(List<Skeleton> some, Run run) {
    run.forEach(
        some.size(),
        i -> {
          if (!minors.containsKey(some.get(i))) {
            some.get(i)
                .minors()
                .ifPresent(
                    own ->
                        minors.put(
                            some.get(i),
                            own.stream()
                                .map(minor -> canonical.computeIfAbsent(minor, Skeleton::canonical))
                                .distinct()
                                .toList()));
          }
        });
  }

  private List<Skeleton> minorsOf(Skeleton skeleton) {
    return minors.getOrDefault(skeleton, List.of());
  }

  private void decideAll(List<Skeleton> some, Run run) {
    List<Skeleton> open =
        some.stream()
            .distinct()
            .filter(any -> !computed.containsKey(any) && !grounds.containsKey(any))
            .toList();
    findMinors(open, run);
    Map<Double, List<Skeleton>> waves =
        open.stream()
            .collect(Collectors.groupingBy(Skeleton::size, TreeMap::new, Collectors.toList()));
    int number = 0;
    for (List<Skeleton> wave : waves.values()) {
      number++;
      wave.forEach(this::infer);
      examinations.carryOut(
          "Deciding normality"
              + (waves.size() > 1 ? ", size " + number + " of " + waves.size() : ""),
          wave.stream()
              .filter(any -> !grounds.containsKey(any))
              .map(any -> cases.computeIfAbsent(any, Skeleton::asCase))
              .toList(),
          one -> new Examination(one.source().get(), Question.NORMAL, ""),
          (one, outcome) -> {
            Skeleton skeleton = one.skeleton().canonical();
            computed.put(skeleton, outcome);
            if (outcome.isAnswered() && !outcome.normal()) {
              grounds.put(skeleton, skeleton);
            }
          });
    }
  }

  private void infer(Skeleton skeleton) {
    minorsOf(skeleton).stream()
        .map(grounds::get)
        .filter(Objects::nonNull)
        .min(Comparator.comparingDouble(Skeleton::size))
        .ifPresent(ground -> grounds.put(skeleton, ground));
  }

  Optional<Boolean> normal(Skeleton skeleton) {
    return grounds.containsKey(skeleton)
        ? Optional.of(false)
        : outcome(skeleton).filter(Outcome::isAnswered).map(Outcome::normal);
  }

  Optional<Outcome> outcome(Skeleton skeleton) {
    return Optional.ofNullable(computed.get(skeleton));
  }

  Optional<SurveyCase> inferredFrom(Skeleton skeleton) {
    return Optional.ofNullable(grounds.get(skeleton))
        .filter(ground -> !ground.equals(skeleton))
        .map(cases::get);
  }

  /** Whether it is not normal and all its minors are. Nothing, if that is not known. */
  Optional<Boolean> isMinimal(Skeleton skeleton) {
    if (!minors.containsKey(skeleton) || normal(skeleton).isEmpty()) {
      return Optional.empty();
    }
    if (normal(skeleton).get() || minorsOf(skeleton).stream().anyMatch(grounds::containsKey)) {
      return Optional.of(false);
    }
    return Optional.of(true)
        .filter(any -> minorsOf(skeleton).stream().allMatch(minor -> normal(minor).isPresent()));
  }

  /** Every case whose verdict was computed, the smallest first. */
  Map<SurveyCase, Boolean> computed() {
    Map<SurveyCase, Boolean> verdicts = new LinkedHashMap<>();
    cases.entrySet().stream()
        .sorted(
            Comparator.comparingDouble((Map.Entry<Skeleton, SurveyCase> one) -> one.getKey().size())
                .thenComparing(one -> one.getValue().name()))
        .forEach(
            one ->
                outcome(one.getKey())
                    .filter(Outcome::isAnswered)
                    .ifPresent(outcome -> verdicts.put(one.getValue(), outcome.normal())));
    return verdicts;
  }
}
