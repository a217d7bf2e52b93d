package org.lacuna.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IPageLayout;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.CellLabels;
import org.lacuna.language.ide.Snapshot;
import org.lacuna.language.ide.Span;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.analysis.BasisKind;
import org.lacuna.model.catalog.Question;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.launch.Launches;
import org.lacuna.ui.launch.Runs;

/**
 * Above each model, the links that compute it and then what has come of them; after each line of
 * counts, its cells. A link never changes, so none moves under the pointer.
 */
public final class ComputeLinks extends AbstractCodeMiningProvider {
  private static final int MOST_LABELS = 2000;
  private final Map<IFile, Verdict> verdicts = new ConcurrentHashMap<>();
  private final IResourceChangeListener listener =
      event -> {
        if (verdicts.entrySet().stream()
            .anyMatch(known -> known.getKey().getModificationStamp() != known.getValue().stamp())) {
          Plugin.later(this::redraw);
        }
      };
  private volatile @Nullable ITextViewer viewer;

  private record Verdict(long stamp, String source, String text) {}

  public ComputeLinks() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  /** Links above the first line would push that line out of sight when they first appear. */
  private void attach(StyledText widget) {
    Runs.listen(widget, run -> redraw());
    Listener keepTop =
        event -> {
          if (widget.getCaretOffset() == 0
              && widget.getLinePixel(0) < 0
              && widget.getTopIndex() <= 2) {
            Plugin.later(
                () -> {
                  if (!widget.isDisposed()) {
                    widget.setTopPixel(0);
                  }
                });
          }
        };
    Listener leaveAlone = event -> widget.removeListener(SWT.Paint, keepTop);
    widget.addListener(SWT.Paint, keepTop);
    List.of(SWT.KeyDown, SWT.MouseDown, SWT.MouseVerticalWheel)
        .forEach(type -> widget.addListener(type, leaveAlone));
    widget.getVerticalBar().addListener(SWT.Selection, leaveAlone);
  }

  private void redraw() {
    if (viewer instanceof ISourceViewerExtension5 source && viewer.getTextWidget() != null) {
      source.updateCodeMinings();
    }
  }

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer textViewer, IProgressMonitor monitor) {
    if (viewer == null) {
      Plugin.later(() -> Optional.ofNullable(textViewer.getTextWidget()).ifPresent(this::attach));
    }
    viewer = textViewer;
    IDocument document = textViewer.getDocument();
    return CompletableFuture.supplyAsync(
        () ->
            Optional.ofNullable(document)
                .flatMap(ModelFiles::fileOf)
                .filter(ModelFiles::isModel)
                .map(file -> links(file, document))
                .orElse(List.of()));
  }

  private List<ICodeMining> links(IFile file, IDocument document) {
    List<ICodeMining> links = new ArrayList<>();
    try {
      Snapshot snapshot = ModelFiles.snapshot(file, document.get());
      for (Symbol model : snapshot.askable()) {
        addLinks(file, document, model, links);
      }
      for (Symbol survey : snapshot.models()) {
        if (survey.role() == Symbol.Role.SURVEY) {
          addSurveyLinks(file, document, survey, links);
        }
      }
      for (CellLabels counts : snapshot.counts()) {
        for (Map.Entry<Span, String> line : counts.byLine(snapshot.text()).entrySet()) {
          if (links.size() < MOST_LABELS) {
            LineEndCodeMining label =
                new LineEndCodeMining(
                    document, document.getLineOfOffset(line.getKey().offset()), this) {};
            label.setLabel("    " + line.getValue());
            links.add(label);
          }
        }
      }
    } catch (BadLocationException e) {
      links.clear(); // The text has changed meanwhile, so the platform asks again.
    }
    return links;
  }

  private void addLinks(IFile file, IDocument document, Symbol model, List<ICodeMining> links)
      throws BadLocationException {
    String name = model.name().orElse("");
    int line = document.getLineOfOffset(model.span().offset());
    if (model.source().isEmpty()) {
      // The line stays, so that the text does not jump while a model is being typed.
      links.add(
          link(
              line,
              document,
              "unfinished: see Problems",
              () -> Plugin.reveal(IPageLayout.ID_PROBLEM_VIEW)));
      return;
    }
    List<Question> questions =
        new ArrayList<>(
            model.offers().stream()
                .filter(question -> question.about() == Question.About.DATA)
                .toList());
    // The line has room for about four. The Ask menu has them all.
    if (questions.size() > 3) {
      questions.remove(Question.COUNT);
    }
    for (Question question :
        questions.isEmpty()
            ? List.of(Question.MARKOV, Question.HILBERT)
            : List.of(Question.HILBERT)) {
      if (questions.size() < 4 && model.offers().contains(question)) {
        questions.add(0, question);
      }
    }
    for (Question question : questions) {
      links.add(
          link(
              line,
              document,
              "▶ " + (question == Question.HILBERT ? "Compute Hilbert basis" : question.title()),
              () -> Launches.launch(file, name, question)));
    }
    IFile result = ModelFiles.resultOf(file, name, Question.HILBERT);
    Verdict verdict =
        verdicts.compute(
            result,
            (key, known) ->
                known != null && known.stamp() == key.getModificationStamp() ? known : read(key));
    if (!verdict.text().isEmpty()) {
      links.add(
          link(
              line,
              document,
              verdict.source().equals(model.source().get())
                  ? verdict.text()
                  : "changed since the last result",
              () -> Plugin.open(result)));
    }
    for (Question question : Question.values()) {
      for (String remark :
          Runs.remark(ModelFiles.resultOf(file, name, question)).stream().toList()) {
        links.add(
            link(line, document, question.title() + ": " + remark, () -> Plugin.reveal(Runs.VIEW)));
      }
    }
  }

  private void addSurveyLinks(
      IFile file, IDocument document, Symbol survey, List<ICodeMining> links)
      throws BadLocationException {
    if (survey.source().isEmpty()) {
      addLinks(file, document, survey, links);
      return;
    }
    String name = survey.name().orElse("");
    int line = document.getLineOfOffset(survey.span().offset());
    links.add(
        link(
            line,
            document,
            "▶ Run the survey",
            () -> Launches.launch(file, name, Question.SURVEY_MODELS)));
    IFile result = ModelFiles.resultOf(file, name, Question.SURVEY_MODELS);
    if (result.exists()) {
      links.add(link(line, document, "its last table", () -> Plugin.open(result)));
    }
    for (String remark : Runs.remark(result).stream().toList()) {
      links.add(link(line, document, remark, () -> Plugin.reveal(Runs.VIEW)));
    }
  }

  private static Verdict read(IFile file) {
    long stamp = file.getModificationStamp();
    return ModelFiles.saved(file).orElse(null) instanceof HilbertResult result
        ? new Verdict(stamp, result.getSource(), BasisKind.brief(result))
        : new Verdict(stamp, "", "");
  }

  private ICodeMining link(int line, IDocument document, String label, Runnable action)
      throws BadLocationException {
    LineHeaderCodeMining link =
        new LineHeaderCodeMining(line, document, this, event -> action.run()) {};
    link.setLabel(label);
    return link;
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    super.dispose();
  }
}
