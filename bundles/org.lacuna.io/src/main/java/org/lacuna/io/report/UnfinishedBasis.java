package org.lacuna.io.report;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.io.export.JsonText;
import org.lacuna.io.export.ResultJson;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.terms.Words;

/** The holes that a run had proven when it passed a limit. */
public final class UnfinishedBasis {
  private UnfinishedBasis() {}

  public static Report report(Subject subject, List<IntVector> holes) {
    List<Report.Section> sections = new ArrayList<>();
    for (IntVector hole : holes) {
      sections.add(Elements.vector(subject, "Hole " + (sections.size() + 1), hole));
    }
    return new Report(
        "Incomplete: the run was stopped. What is proven is that "
            + subject.title()
            + " is not normal.",
        List.of(
            new Report.Fact(
                "Holes",
                Words.count(holes.size(), "orbit")
                    + " so far; there may be more, and not all need be in the basis")),
        sections,
        List.of());
  }

  public static void json(
      Subject subject, List<IntVector> holes, List<Assumption> read, Writer out) {
    JsonText.line(
        out,
        json ->
            ResultJson.assumptions(
                read,
                json.field("model", subject.name())
                    .field("complete", false)
                    .field("normal", false)
                    .field("holesSoFar", holes)));
  }
}
