package org.lacuna.model.survey;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.SurveyAnswer;
import org.lacuna.model.SurveyEntry;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.catalog.Question;

/**
 * Asks the questions of a survey about a list of members. Any thread may look at its rows
 * meanwhile.
 */
final class MemberSurvey {
  private final List<SurveyCase> members;
  private final List<Skeleton> skeletons;
  private final Map<Skeleton, SurveyCase> first = new LinkedHashMap<>();
  private final SurveyOrder order;
  private final Examinations examinations;
  private final MinorSearch search;
  private final SurveyProofs proofs = new SurveyProofs();
  private final Map<List<Object>, Outcome> outcomes = new ConcurrentHashMap<>();

  MemberSurvey(List<SurveyCase> members, SurveyOrder order, Examinations examinations, Run run) {
    this.members = members;
    this.skeletons = run.map(members.size(), m -> members.get(m).skeleton().canonical());
    for (int m = 0; m < members.size(); m++) {
      first.putIfAbsent(skeletons.get(m), members.get(m));
    }
    this.order = order;
    this.examinations = examinations;
    this.search = new MinorSearch(first, examinations);
  }

  /** Returns the verdicts that were computed. */
  Map<SurveyCase, Boolean> decide(Run run) {
    if (order.questions().contains(Question.NORMAL)) {
      search.decide(List.copyOf(first.keySet()), run);
    }
    return search.computed();
  }

  void askTheRest(Map<SurveyCase, Boolean> computed) {
    for (Question question : order.questions()) {
      if (question != Question.NORMAL) {
        examinations.carryOut(
            question.title(),
            List.copyOf(first.values()),
            one -> new Examination(one.source().get(), question, ""),
            (one, outcome) -> outcomes.put(List.of(one.skeleton().canonical(), question), outcome));
      }
    }
    order.proofs().ifPresent(folder -> proofs.keep(computed, folder, examinations));
  }

  /** Adds the rows as they stand. */
  void describe(SurveyResult result, boolean isFinished) {
    result.getQuestions().addAll(order.questions().stream().map(Question::command).toList());
    result.setLimit(order.seconds());
    result
        .getEntries()
        .addAll(
            IntStream.range(0, members.size())
                .mapToObj(m -> entry(members.get(m), skeletons.get(m)))
                .toList());
    if (isFinished && order.proofs().isPresent()) {
      proofs.describe(result);
    }
  }

  private SurveyEntry entry(SurveyCase member, Skeleton skeleton) {
    SurveyEntry entry = LacunaFactory.eINSTANCE.createSurveyEntry();
    entry.setName(member.name());
    entry.setSource(member.source().get());
    entry.setUndecided(search.normal(skeleton).isEmpty());
    entry.setNormal(search.normal(skeleton).orElse(false));
    search.isMinimal(skeleton).ifPresent(entry::setMinimal);
    search.inferredFrom(skeleton).ifPresent(ground -> entry.setInferredFrom(ground.name()));
    proofs.fileOf(skeleton).ifPresent(entry::setProof);
    Optional.ofNullable(first.get(skeleton))
        .filter(other -> !other.equals(member))
        .ifPresent(other -> entry.setSameAs(other.name()));
    if (member.skeleton() instanceof Complex complex) {
      entry.getLevels().addAll(complex.levels());
      complex
          .faces()
          .forEach(
              face ->
                  entry.getFaces().add(IntVector.of(face.stream().mapToInt(v -> v + 1).toArray())));
    } else if (member.skeleton() instanceof Skeleton.Graph cuts) {
      cuts.graph()
          .edges()
          .forEach(
              edge ->
                  entry.getFaces().add(IntVector.of(new int[] {edge.from() + 1, edge.to() + 1})));
    }
    for (Question question : order.questions()) {
      Optional<Outcome> outcome =
          question == Question.NORMAL
              ? search.outcome(skeleton).filter(any -> entry.getInferredFrom() == null)
              : Optional.ofNullable(outcomes.get(List.of(skeleton, question)));
      outcome.ifPresent(known -> entry.getAnswers().add(answer(question, known)));
    }
    return entry;
  }

  private static SurveyAnswer answer(Question question, Outcome outcome) {
    SurveyAnswer answer = LacunaFactory.eINSTANCE.createSurveyAnswer();
    answer.setQuestion(question.command());
    answer.setStatus(outcome.status());
    if (outcome.isAnswered()) {
      answer.setJson(outcome.text());
    } else {
      answer.setNote(outcome.text());
    }
    return answer;
  }
}
