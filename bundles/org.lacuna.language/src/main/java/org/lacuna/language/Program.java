package org.lacuna.language;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lacuna.model.Model;
import org.lacuna.model.SurveyPlan;
import org.lacuna.model.families.Expansion;
import org.lacuna.model.families.RuleException;
import org.lacuna.model.families.SourceUnit;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.InputLimitException;

/** A text without errors. What goes wrong when its models are expanded is thrown with its place. */
public record Program(SourceText source, Parsed parsed) {
  private <T> T placing(Supplier<T> expansion) {
    try {
      return expansion.get();
    } catch (RuleException e) {
      Finding finding = Parsed.finding(e.problemIn(parsed.file()));
      Failure failure = Failure.of(finding.message()).at(source.place(finding.offset()));
      throw e.isLimit() ? new InputLimitException(failure) : new InputException(failure);
    }
  }

  /** The models as they are written, without the families that wait for arguments. */
  public List<Model> written() {
    return parsed.models().stream().filter(SourceUnit::isComplete).toList();
  }

  public Model expanded(Model written) {
    return placing(() -> parsed.expanded(written));
  }

  /** All, or only the one of a name if one has it. There is at least one. */
  public List<PlainModels.Placed> models(Optional<String> wanted) {
    List<Model> named =
        written().stream()
            .filter(model -> wanted.isPresent() && wanted.get().equals(Parsed.nameOf(model)))
            .toList();
    if (written().isEmpty()) {
      throw source.error(
          0,
          parsed.models().isEmpty() && surveys().isEmpty()
              ? "there is no model here; write one such as 'table 3x3x3'"
              : surveys().isEmpty()
                  ? "there are only families here; call one with its arguments, as in "
                      + SourceUnit.signature(parsed.models().get(0))
                  : "there is no single model here; run its survey, or call one of its families");
    }
    return (named.isEmpty() ? written() : named)
        .stream()
            .map(model -> new PlainModels.Placed(expanded(model), Parsed.region(model).getOffset()))
            .toList();
  }

  public List<SurveyPlan> surveys() {
    return parsed.file().getSurveys();
  }

  /** Each with its name. */
  public List<Expansion.Named> members(SurveyPlan survey) {
    return placing(() -> Expansion.members(survey, parsed.rules().orElseThrow().unit())).stream()
        .map(member -> new Expansion.Named(member.name(), () -> placing(member.model())))
        .toList();
  }
}
