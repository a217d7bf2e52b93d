package org.lacuna.ui.editor;

import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.LibraryCopy;
import org.lacuna.language.ide.Reference;
import org.lacuna.language.ide.Span;
import org.lacuna.model.options.InputException;
import org.lacuna.ui.ModelEditor;
import org.lacuna.ui.Plugin;

/** F3 or Ctrl+click on a name goes to its declaration, also in an imported file or the library. */
public final class AxisLinks extends AbstractHyperlinkDetector {
  private record ToDeclaration(ITextViewer viewer, Span use, Reference.Target target)
      implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(use.offset(), use.length());
    }

    @Override
    public String getTypeLabel() {
      return "Name";
    }

    @Override
    public String getHyperlinkText() {
      return "Go to the Declaration";
    }

    @Override
    public void open() {
      Span declaration = target.span();
      if (target instanceof Reference.Here) {
        viewer.setSelectedRange(declaration.offset(), declaration.length());
        viewer.revealRange(declaration.offset(), declaration.length());
        return;
      }
      for (IWorkbenchPage page : Plugin.page().stream().toList()) {
        try {
          Path file = target instanceof Reference.InFile other ? other.file() : LibraryCopy.file();
          ModelEditor.of(
                  IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(file.toUri())))
              .ifPresent(
                  shown ->
                      shown.editor().selectAndReveal(declaration.offset(), declaration.length()));
        } catch (PartInitException | InputException e) {
          Plugin.tell("Go to the Declaration", String.valueOf(e.getMessage()));
        }
      }
    }
  }

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    int offset = region.getOffset();
    return ModelEditor.of(getAdapter(ITextEditor.class))
        .map(ModelEditor::snapshot)
        .flatMap(
            snapshot ->
                snapshot
                    .referenceAt(offset)
                    .map(Reference::span)
                    .or(
                        () ->
                            snapshot.axisAt(offset).stream()
                                .flatMap(axis -> axis.spans().stream())
                                .filter(use -> use.touches(offset))
                                .findFirst())
                    .flatMap(
                        use ->
                            snapshot
                                .definitionAt(offset)
                                .map(
                                    target ->
                                        new IHyperlink[] {new ToDeclaration(viewer, use, target)})))
        .orElse(null);
  }
}
