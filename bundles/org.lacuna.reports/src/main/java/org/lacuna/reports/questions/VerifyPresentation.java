package org.lacuna.reports.questions;

import java.util.List;
import org.lacuna.model.VerificationResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;

/** What a verification has shown, and what it has not. */
public final class VerifyPresentation implements Presentation {
  @Override
  public Report report(Answer answer) {
    VerificationResult result = (VerificationResult) answer.result();
    CompiledModel compiled = answer.compiled();
    return Reports.about(
        compiled,
        "passes the check.",
        List.of(
            new Report.Fact(
                "Proven",
                Words.count(result.getRepresentatives(), "representative")
                    + ": in the cone, in the lattice, and irreducible"),
            new Report.Fact(
                "Certificates",
                Words.count(result.getStored())
                    + " from the file, "
                    + Words.count(result.getRepresentatives() - result.getStored())
                    + " found now; the same checker read all"),
            new Report.Fact(
                "Verdict",
                result.isNormal()
                    ? "normal, if the basis is complete"
                    : "not normal, which is proven outright"),
            new Report.Fact(
                "Not checked", "that no element is missing. 'lacuna check' proves that")),
        List.of(),
        result);
  }

  @Override
  public void json(Answer answer, JsonText json) {
    VerificationResult result = (VerificationResult) answer.result();
    json.field("verified", true)
        .field("representatives", result.getRepresentatives())
        .field("storedCertificates", result.getStored())
        .field("completenessChecked", false);
  }
}
