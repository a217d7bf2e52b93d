package org.lacuna.ui.editor;

import java.util.Locale;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.lacuna.language.ide.Highlight;
import org.lacuna.ui.Plugin;

/** Colours the text from the lexer. A quote or comment may change any colour, so all are redone. */
public final class Colouring extends PresentationReconciler {
  public Colouring() {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  private static final class Painter implements IPresentationDamager, IPresentationRepairer {
    private IDocument document = new Document();

    @Override
    public void setDocument(IDocument current) {
      document = current;
    }

    @Override
    public IRegion getDamageRegion(
        ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
      return partition;
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion region) {
      presentation.setDefaultStyleRange(
          new StyleRange(region.getOffset(), region.getLength(), null, null));
      for (Highlight highlight : Plugin.services().highlights(document.get())) {
        int from = Math.max(highlight.span().offset(), region.getOffset());
        int to = Math.min(highlight.span().end(), region.getOffset() + region.getLength());
        Color colour =
            JFaceResources.getColorRegistry()
                .get(Plugin.ID + "." + highlight.kind().name().toLowerCase(Locale.ROOT));
        if (from < to) {
          presentation.addStyleRange(
              new StyleRange(
                  from,
                  to - from,
                  colour,
                  null,
                  highlight.kind() == Highlight.Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL));
        }
      }
    }
  }
}
