package org.lacuna.language;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.CheckResult;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Model;
import org.lacuna.model.ParametrisedModel;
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

  private static final Object SETTING_UP = new Object();
  private final Injector injector;
  private @Nullable Parsed library;

  public Language() {
    this(new LacunaStandaloneSetup());
  }

  public Language(ISetup setup) {
    // Two set-ups at once would race for EMF's registries.
    synchronized (SETTING_UP) {
      this.injector = setup.createInjectorAndDoEMFRegistration();
    }
  }

  public Injector injector() {
    return injector;
  }

  /** The text of the families that every file can call. */
  public static String libraryText() {
    try (InputStream in = Language.class.getResourceAsStream("library.lac")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public synchronized Parsed library() {
    if (library == null) {
      library = new Linker(this).link(unlinked(libraryText()), Optional.empty(), Optional.empty());
    }
    return library;
  }

  /** No file that it imports is read. */
  public Parsed parse(String text) {
    return parse(text, Optional.empty());
  }

  /** The files that it imports are sought from a folder. */
  public Parsed parse(String text, Optional<Path> folder) {
    try {
      Parsed plain = unlinked(text);
      return Rules.areIn(plain.file())
          ? new Linker(this).link(plain, folder, Optional.of(library()))
          : plain;
    } catch (StackOverflowError e) {
      return new Parsed(
          text,
          unlinked("").resource(),
          List.of(
              new Finding(
                  true,
                  0,
                  0,
                  "an expression here is too long or too deeply nested; split it with 'let', or use 'sum'",
                  Optional.empty())),
          Optional.empty());
    }
  }

  Parsed unlinked(String text) {
    XtextResource resource = injector.getInstance(XtextResource.class);
    resource.setURI(URI.createURI("model.lac"));
    injector.getInstance(XtextResourceSet.class).getResources().add(resource);
    try {
      resource.load(
          new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<Issue> issues =
        new ArrayList<>(
            injector
                .getInstance(IResourceValidator.class)
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl));
    issues.sort(Comparator.comparingInt(issue -> Objects.requireNonNullElse(issue.getOffset(), 0)));
    // After an error the parser may go back over words that were right, and stumble there.
    List<Finding> findings =
        issues.stream()
            .map(Language::finding)
            .filter(finding -> finding.offset() >= finding(issues.get(0)).offset())
            .sorted(Comparator.comparingInt(Finding::offset))
            .toList();
    return new Parsed(text, resource, findings, Optional.empty());
  }

  private static Finding finding(Issue issue) {
    String[] data = Objects.requireNonNullElse(issue.getData(), new String[0]);
    boolean isPlaced = issue.isSyntaxError() && data.length == 3;
    return new Finding(
        issue.getSeverity() == Severity.ERROR,
        isPlaced
            ? Integer.parseInt(data[1])
            : Math.max(0, Objects.requireNonNullElse(issue.getOffset(), 0)),
        isPlaced
            ? Integer.parseInt(data[2])
            : Math.max(0, Objects.requireNonNullElse(issue.getLength(), 0)),
        issue.getMessage(),
        Arrays.stream(data)
            .findFirst()
            .filter(replacement -> !replacement.isEmpty() || !issue.isSyntaxError()));
  }

  /** The models of a text, expanded, or an {@link InputException}. */
  public List<Model> models(SourceText source) {
    return program(source, Path.of("")).models(Optional.empty()).stream()
        .map(PlainModels.Placed::model)
        .toList();
  }

  /** A text that has no error, or an {@link InputException} with a line for each. */
  public Program program(SourceText source, Path folder) {
    Parsed parsed = parse(source.text(), Optional.of(folder));
    if (parsed.hasErrors()) {
      // What follows a syntax error is mostly its echo.
      throw new InputException(
          parsed.findings().stream()
              .filter(Finding::isError)
              .limit(parsed.resource().getErrors().isEmpty() ? MAX_REPORTED : 1)
              .map(finding -> source.place(finding.offset()) + ": " + finding.message())
              .collect(Collectors.joining("\n")));
    }
    return new Program(source, parsed);
  }

  /** The model of a text that {@link ModelText} has written, or nothing if the text is not that. */
  public Optional<Model> printed(String source) {
    List<PlainModels.Placed> plain = PlainModels.of(source);
    if (plain.size() == 1) {
      return Optional.of(plain.get(0).model());
    }
    Parsed parsed = parse(source);
    if (parsed.hasErrors()
        || parsed.models().size() != 1
        || parsed.models().get(0) instanceof ParametrisedModel
        || !parsed.file().getImports().isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Program(new SourceText("model", source), parsed).expanded(parsed.models().get(0)));
    } catch (InputException | LimitException e) {
      return Optional.empty();
    }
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
    Model model =
        printed(result.getSource())
            .orElseThrow(() -> ResultFiles.damaged(place, "its model cannot be read"));
    CompiledModel compiled =
        result instanceof HilbertResult
            ? CompiledModel.forBasis(model, Progress.NONE)
            : CompiledModel.of(model);
    Question.flaw(result, compiled)
        .ifPresent(
            flaw -> {
              throw ResultFiles.damaged(place, flaw);
            });
    return new Answer(result, compiled);
  }
}
