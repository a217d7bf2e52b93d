package org.lacuna.reports.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lacuna.model.Result;
import org.lacuna.model.Statistics;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.text.Words;

/** What the reports of all questions share. */
public final class Reports {
  private Reports() {}

  /** The file and line that an assumption is about, without the folder. */
  public static String source(Assumption assumption) {
    return assumption.place().isEmpty()
        ? ""
        : " (" + assumption.place().replaceAll("^.*[/\\\\]|(:1)?:1$", "") + ")";
  }

  /** A report whose verdict is a sentence about the model. */
  public static Report about(
      CompiledModel compiled,
      String predicate,
      List<Report.Fact> facts,
      List<Report.Section> sections,
      Result result) {
    return new Report(
        verdict(compiled, predicate), facts, sections, method(result.getStatistics()));
  }

  /** What a verdict starts with if its run did not finish. */
  public static String stopped(Result result) {
    return result.getStatistics().isCutShort()
        ? "Unfinished: the run was stopped, and this is what it had. "
        : "";
  }

  /** A sentence about a model. */
  public static String verdict(CompiledModel compiled, String predicate) {
    String description = compiled.terms().description();
    String opening =
        compiled.name() == null
            ? Words.capitalised(description)
            : compiled.name() + ", " + description + ",";
    return opening + " " + predicate;
  }

  public static List<Report.Fact> method(Statistics statistics) {
    List<Report.Fact> facts = new ArrayList<>();
    if (statistics.getAlgorithm() != null) {
      facts.add(
          new Report.Fact(
              "Algorithm",
              statistics.getAlgorithm() + (statistics.isSymmetry() ? "" : ", without symmetry")));
    }
    if (statistics.getAlgorithm() == null && statistics.getStructure() != null) {
      facts.add(new Report.Fact("Method", statistics.getStructure()));
    }
    if (statistics.getSimplices() > 0) {
      facts.add(new Report.Fact("Simplices", Words.count(statistics.getSimplices())));
      facts.add(new Report.Fact("Candidates", Words.count(statistics.getCandidates())));
      facts.add(
          new Report.Fact("Facets held at the peak", Words.count(statistics.getPeakFacets())));
    }
    facts.add(
        new Report.Fact(
            "Time",
            String.format(
                    Locale.ROOT,
                    "%.2f s on %s",
                    statistics.getSeconds(),
                    Words.count(statistics.getThreads(), "thread"))
                + (statistics.isResumed()
                    ? ", from a checkpoint; the time before that is not counted"
                    : "")));
    if (statistics.getProgram() != null) {
      facts.add(new Report.Fact("Program", statistics.getProgram()));
    }
    return facts;
  }

  private static String lattice(CompiledModel compiled) {
    String own = "the lattice that its generators span";
    return compiled.terms() instanceof TableTerms
        ? own
        : switch (compiled.matrix().getLattice()) {
              case GENERATED -> own;
              case INTEGERS -> "the lattice Z^" + compiled.matrix().getRows().size();
              case GIVEN -> "the lattice that the model gives";
            }
            + (compiled.matrix().getInequalities().isEmpty()
                ? ""
                : ", with its extreme rays as generators");
  }

  /** What the lattice points of a model's cone make up. */
  public static String pointsOf(CompiledModel compiled) {
    return compiled.terms().mayHaveHoles() ? "normalisation" : "cone";
  }

  /** The predicate of a verdict on normality. */
  public static String normality(CompiledModel compiled, boolean normal) {
    return "is " + (normal ? "" : "not ") + "normal in " + lattice(compiled) + ".";
  }
}
