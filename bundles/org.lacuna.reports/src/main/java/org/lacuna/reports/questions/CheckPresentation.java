package org.lacuna.reports.questions;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.model.CheckResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;

/** What the checker has proved. */
public final class CheckPresentation implements Presentation {
  @Override
  public Report report(Answer answer) {
    CheckResult result = (CheckResult) answer.result();
    List<Report.Fact> facts = new ArrayList<>();
    facts.add(
        new Report.Fact(
            "Hilbert basis",
            Words.count(result.getSize(), "element")
                + " in "
                + Words.count(result.getOrbits(), "orbit")));
    facts.add(new Report.Fact("Holes", Words.count(result.getHoles())));
    facts.add(
        new Report.Fact(
            "Proof",
            result.getFile() == null
                ? "not kept, since no file was named for it"
                : result.getFile()));
    List<Report.Section> sections =
        List.of(new Report.Section("Proved", result.getStatement().lines().toList(), List.of()));
    List<Report.Fact> method =
        new ArrayList<>(
            List.of(new Report.Fact("Size of the proof", Words.count(result.getBytes(), "byte"))));
    method.addAll(Reports.method(result.getStatistics()));
    String verdict =
        answer
            .model()
            .map(compiled -> Reports.verdict(compiled, "has a checked proof of its Hilbert basis."))
            .orElse("The proof is valid.");
    return new Report(verdict, facts, sections, method);
  }

  @Override
  public void json(Answer answer, JsonText json) {
    CheckResult result = (CheckResult) answer.result();
    json.field("verified", true)
        .field("hilbertBasisSize", result.getSize())
        .field("orbitCount", result.getOrbits())
        .field("normal", result.getHoles() == 0)
        .field("statement", result.getStatement());
  }

  @Override
  public String figure(Result result) {
    return "valid";
  }
}
