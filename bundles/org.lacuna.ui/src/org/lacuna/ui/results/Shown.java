package org.lacuna.ui.results;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.export.Exports;
import org.lacuna.io.export.Format;
import org.lacuna.io.export.ResultJson;
import org.lacuna.io.questions.MarkovPresentation;
import org.lacuna.io.report.Grid;
import org.lacuna.io.report.MoveForms;
import org.lacuna.io.report.Report;
import org.lacuna.io.report.Reports;
import org.lacuna.io.report.ShortForms;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.MoveOrbit;
import org.lacuna.model.Orbit;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.analysis.OrbitMoves;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.questions.HilbertAnalysis;

/** A loaded result with its model. */
public final class Shown {
  private final Answer answer;
  private final Report report;
  private final List<Orbit> withPoints;
  private @Nullable OrbitElements elements;
  private @Nullable ShortForms shortForms;
  private @Nullable MoveForms moveForms;

  Shown(Answer answer) {
    this.answer = answer;
    this.report = Reports.of(answer);
    this.withPoints =
        answer.result() instanceof HilbertResult basis ? HilbertAnalysis.listed(basis) : List.of();
  }

  public Answer answer() {
    return answer;
  }

  public Result result() {
    return answer.result();
  }

  public Subject subject() {
    return answer.subject();
  }

  public Report report() {
    return report;
  }

  public List<Orbit> orbits() {
    if (result() instanceof MarkovResult basis) {
      return Collections.unmodifiableList(basis.getOrbits());
    }
    return withPoints;
  }

  /** Lists and explains elements. The first call prepares the cone, so this is for jobs. */
  public synchronized OrbitElements elements() {
    if (elements == null) {
      elements = new OrbitElements(subject(), result(), Progress.NONE);
    }
    return elements;
  }

  /** Some elements of an orbit, in order. This is for jobs. */
  List<IntVector> page(Orbit orbit, BigInteger from, int count) {
    return orbit instanceof MoveOrbit moves
        ? new OrbitMoves(subject(), result())
            .of(moves, Progress.NONE).stream().skip(from.longValueExact()).limit(count).toList()
        : elements().page(orbit, from, count);
  }

  /** An element in a few words. The weights are those that the result holds for it, if any. */
  synchronized String shortForm(IntVector vector, @Nullable RationalVector weights) {
    if (result() instanceof MarkovResult) {
      moveForms = moveForms == null ? new MoveForms(subject()) : moveForms;
      return moveForms.brief(vector);
    }
    shortForms = shortForms == null ? new ShortForms(subject()) : shortForms;
    return shortForms.of(vector, () -> weights != null ? weights : elements().weights(vector));
  }

  /** The first hole, or else the first generator. */
  Optional<OrbitRow.Whole> firstHole() {
    List<Orbit> orbits = orbits();
    int first =
        IntStream.range(0, orbits.size()).filter(i -> orbits.get(i).isHole()).findFirst().orElse(0);
    return orbits.isEmpty()
        ? Optional.empty()
        : Optional.of(new OrbitRow.Whole(this, first + 1, orbits.get(first)));
  }

  public BigInteger stabilizerOrder(Orbit orbit) {
    if (result() instanceof MarkovResult basis && orbit instanceof MoveOrbit moves) {
      return basis.getGroupOrder().divide(BigInteger.valueOf(moves.getOrbitSize()));
    }
    return ((HilbertResult) result()).getGroupOrder().divide(orbit.getSize());
  }

  /** The result in each format that it has. */
  public Exportable exportable() {
    if (result() instanceof HilbertResult basis) {
      return new Exportable(
          answer.title(),
          List.of(Format.values()),
          (format, progress, out) -> Exports.basis(basis, subject(), format, false, progress, out));
    }
    if (result() instanceof MarkovResult) {
      return new Exportable(
          answer.title(),
          List.of(Format.CSV, Format.LATEX, Format.JSON, Format.FOUR_TI_TWO),
          (format, progress, out) -> {
            if (format == Format.JSON) {
              ResultJson.write(answer, false, progress, out);
            } else {
              MarkovPresentation.export(answer, format, progress, out);
            }
          });
    }
    List<Grid> grids =
        report.sections().stream()
            .map(Report.Section::grids)
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    return new Exportable(
        answer.title(),
        grids.isEmpty() ? List.of(Format.JSON) : List.of(Format.CSV, Format.LATEX, Format.JSON),
        (format, progress, out) -> {
          if (format == Format.JSON) {
            ResultJson.write(answer, false, progress, out);
          } else {
            grids.forEach(grid -> Exports.grid(grid, format, out));
          }
        });
  }
}
