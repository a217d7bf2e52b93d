package org.lacuna.ui.editor;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;

/** Tells a model's size, dimension and group. The platform asks on a thread of its own. */
public final class ModelHover implements ITextHover, ITextHoverExtension {
  @Override
  @SuppressWarnings("deprecation")
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    String text = viewer.getDocument().get();
    return ModelFiles.fileOf(viewer.getDocument())
        .map(file -> Plugin.services().hover(ModelFiles.snapshot(file, text), region.getOffset()))
        .orElseGet(() -> Plugin.services().hover(text, region.getOffset()))
        .orElse(null);
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return new Region(offset, 0);
  }

  /** Without a presenter the text is shown as it is, and not as HTML. */
  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return shell ->
        new DefaultInformationControl(
            shell, (DefaultInformationControl.IInformationPresenter) null);
  }
}
