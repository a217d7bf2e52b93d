package org.lacuna.language;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.CheckResult;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Model;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;

/** Parses and checks texts. Making one takes most of a second; after that any thread may use it. */
public final class Language {
  private static final int MAX_REPORTED = 20;

  private final Injector injector;

  public Language() {
    this(new LacunaStandaloneSetup());
  }

  public Language(ISetup setup) {
    this.injector = setup.createInjectorAndDoEMFRegistration();
  }

  public Injector injector() {
    return injector;
  }

  public Parsed parse(String text) {
    XtextResource resource = injector.getInstance(XtextResource.class);
    resource.setURI(URI.createURI("model.lac"));
    injector.getInstance(XtextResourceSet.class).getResources().add(resource);
    try {
      resource.load(
          new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<Finding> findings =
        injector
            .getInstance(IResourceValidator.class)
            .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
            .stream()
            .map(Language::finding)
            .sorted(Comparator.comparingInt(Finding::offset))
            .toList();
    return new Parsed(text, resource, findings);
  }

  private static Finding finding(Issue issue) {
    Optional<String> replacement =
        issue.getData() == null ? Optional.empty() : Arrays.stream(issue.getData()).findFirst();
    return new Finding(
        issue.getSeverity() == Severity.ERROR,
        Math.max(0, Objects.requireNonNullElse(issue.getOffset(), 0)),
        Math.max(0, Objects.requireNonNullElse(issue.getLength(), 0)),
        issue.getMessage(),
        replacement);
  }

  /** The models of a text, or an {@link InputException} with a line for each error. */
  public List<Model> models(SourceText source) {
    Parsed parsed = parse(source.text());
    if (parsed.hasErrors()) {
      // What follows a syntax error is mostly its echo.
      throw new InputException(
          parsed.findings().stream()
              .filter(Finding::isError)
              .limit(parsed.resource().getErrors().isEmpty() ? MAX_REPORTED : 1)
              .map(finding -> source.place(finding.offset()) + ": " + finding.message())
              .collect(Collectors.joining("\n")));
    }
    if (parsed.models().isEmpty()) {
      throw source.error(0, "there is no model here; write one such as 'table 3x3x3'");
    }
    return parsed.models();
  }

  /** A stored result with the model that it records. */
  public Answer answerOf(Result result, String place) {
    if (Question.of(result).isSurvey()
        || (result instanceof CheckResult && result.getSource().isEmpty())) {
      Answer answer = new Answer(result, Optional.empty());
      Question.of(result)
          .analysis()
          .flaw(answer)
          .ifPresent(
              flaw -> {
                throw ResultFiles.damaged(place, flaw);
              });
      return answer;
    }
    Parsed parsed = parse(result.getSource());
    if (parsed.hasErrors() || parsed.models().size() != 1) {
      throw ResultFiles.damaged(place, "its model cannot be read");
    }
    CompiledModel compiled =
        result instanceof HilbertResult
            ? CompiledModel.forBasis(parsed.models().get(0), Progress.NONE)
            : CompiledModel.of(parsed.models().get(0));
    Question.flaw(result, compiled)
        .ifPresent(
            flaw -> {
              throw ResultFiles.damaged(place, flaw);
            });
    return new Answer(result, compiled);
  }
}
