package org.lacuna.reports.results;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.text.Words;
import org.lacuna.reports.export.AssumptionsJson;
import org.lacuna.reports.layout.Elements;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Report;

/** The holes that a run had proven when it passed a limit. */
public final class UnfinishedBasis {
  private UnfinishedBasis() {}

  public static Report report(CompiledModel compiled, List<IntVector> holes) {
    List<Report.Section> sections = new ArrayList<>();
    for (IntVector hole : holes) {
      sections.add(Elements.vector(compiled, "Hole " + (sections.size() + 1), hole));
    }
    return new Report(
        "Incomplete: the run was stopped. What is proven is that "
            + compiled.title()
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
      CompiledModel compiled, List<IntVector> holes, List<Assumption> read, Writer out) {
    JsonText.line(
        out,
        json ->
            AssumptionsJson.write(
                read,
                json.field("model", compiled.name())
                    .field("complete", false)
                    .field("normal", false)
                    .field("holesSoFar", holes)));
  }
}
