package org.lacuna.ui.results;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.run.Progress;
import org.lacuna.io.export.Exports;
import org.lacuna.io.export.Format;
import org.lacuna.io.export.ResultJson;
import org.lacuna.io.report.Report;
import org.lacuna.io.report.Reports;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.analysis.Subject;

/** A loaded result with its model. */
public final class Shown {
  private final Result result;
  private final Subject subject;
  private final Report report;
  private @Nullable OrbitElements elements;

  Shown(Result result, Subject subject) {
    this.result = result;
    this.subject = subject;
    this.report = Reports.of(result, subject);
  }

  public Result result() {
    return result;
  }

  public Subject subject() {
    return subject;
  }

  public Report report() {
    return report;
  }

  public List<Orbit> orbits() {
    return result instanceof HilbertResult basis ? basis.getOrbits() : List.of();
  }

  /** Lists and explains elements. The first call prepares the cone, so this is for jobs. */
  public synchronized OrbitElements elements() {
    if (elements == null) {
      elements = new OrbitElements(subject, result, Progress.NONE);
    }
    return elements;
  }

  public BigInteger stabilizerOrder(Orbit orbit) {
    return ((HilbertResult) result).getGroupOrder().divide(orbit.getSize());
  }

  /** The result in each format that it has. */
  public Exportable exportable() {
    return result instanceof HilbertResult basis
        ? new Exportable(
            subject.title(),
            List.of(Format.values()),
            (format, progress, out) -> Exports.basis(basis, subject, format, false, progress, out))
        : new Exportable(
            subject.title(),
            List.of(Format.JSON),
            (format, progress, out) -> ResultJson.write(result, subject, false, progress, out));
  }
}
