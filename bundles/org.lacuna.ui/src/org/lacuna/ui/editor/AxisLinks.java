package org.lacuna.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.Span;
import org.lacuna.ui.ModelEditor;

/** F3 or Ctrl+click on the name of an axis goes to its declaration. */
public final class AxisLinks extends AbstractHyperlinkDetector {
  private record ToDeclaration(ITextViewer viewer, Span use, Span declaration)
      implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(use.offset(), use.length());
    }

    @Override
    public String getTypeLabel() {
      return "Axis";
    }

    @Override
    public String getHyperlinkText() {
      return "Go to the Axis";
    }

    @Override
    public void open() {
      viewer.setSelectedRange(declaration.offset(), declaration.length());
      viewer.revealRange(declaration.offset(), declaration.length());
    }
  }

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    return ModelEditor.of(getAdapter(ITextEditor.class))
        .flatMap(editor -> editor.snapshot().axisAt(region.getOffset()))
        .map(
            axis ->
                axis.spans().stream()
                    .filter(use -> use.touches(region.getOffset()))
                    .map(use -> new ToDeclaration(viewer, use, axis.spans().get(0)))
                    .toArray(IHyperlink[]::new))
        .orElse(null);
  }
}
