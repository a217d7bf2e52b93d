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
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.questions.HilbertAnalysis;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.launch.Launches;
import org.lacuna.ui.launch.Runs;

/** Above each sound model, the link that computes it, and its last verdict. */
public final class ComputeLinks extends AbstractCodeMiningProvider {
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

  private void redraw() {
    if (viewer instanceof ISourceViewerExtension5 source && viewer.getTextWidget() != null) {
      source.updateCodeMinings();
    }
  }

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer textViewer, IProgressMonitor monitor) {
    if (viewer == null) {
      Plugin.later(
          () ->
              Optional.ofNullable(textViewer.getTextWidget())
                  .ifPresent(widget -> Runs.listen(widget, run -> redraw())));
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
      for (Symbol model : Plugin.services().snapshot(document.get()).models()) {
        if (model.source().isEmpty()) {
          continue;
        }
        String name = model.name().orElse("");
        int line = document.getLineOfOffset(model.span().offset());
        List<Question> questions = new ArrayList<>(List.of(Question.HILBERT));
        questions.addAll(model.questions());
        if (model.questions().isEmpty()) {
          questions.add(Question.MARKOV); // With data, the line has no room for it.
        }
        for (Question question : questions) {
          String remark = Runs.remark(ModelFiles.resultOf(file, name, question));
          String label =
              "▶ " + (question == Question.HILBERT ? "Compute Hilbert basis" : question.title());
          links.add(
              link(
                  line,
                  document,
                  remark.isEmpty()
                      ? label
                      : label
                          + " ("
                          + (remark.length() < 20 ? remark : "stopped: see the Run view")
                          + ")",
                  () -> Launches.launch(file, name, question)));
        }
        IFile result = ModelFiles.resultOf(file, name, Question.HILBERT);
        Verdict verdict =
            verdicts.compute(
                result,
                (key, known) ->
                    known != null && known.stamp() == key.getModificationStamp()
                        ? known
                        : read(key));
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
      }
    } catch (BadLocationException e) {
      links.clear(); // The text has changed meanwhile, so the platform asks again.
    }
    return links;
  }

  private static Verdict read(IFile file) {
    long stamp = file.getModificationStamp();
    return ModelFiles.saved(file).orElse(null) instanceof HilbertResult result
        ? new Verdict(stamp, result.getSource(), HilbertAnalysis.brief(result))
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
