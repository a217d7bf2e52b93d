package org.lacuna.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.lacuna.language.ide.Edit;
import org.lacuna.language.ide.Span;

/** Applies the services' edits to documents. */
final class Edits {
  private Edits() {}

  /** All the edits, as one step to undo. */
  static void apply(IDocument document, List<Edit> edits) {
    Optional<IDocumentUndoManager> undo =
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
    undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
    try {
      for (Edit edit :
          edits.stream().sorted(Comparator.comparingInt(e -> -e.span().offset())).toList()) {
        document.replace(edit.span().offset(), edit.span().length(), edit.text());
      }
    } catch (BadLocationException e) {
      ILog.get().warn("An edit no longer fits the text", e);
    } finally {
      undo.ifPresent(IDocumentUndoManager::endCompoundChange);
    }
  }

  /** The one edit, as small as it can be, that turns a text into another. */
  static Edit between(String from, String to) {
    int most = Math.min(from.length(), to.length());
    int head = 0;
    while (head < most && from.charAt(head) == to.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < most - head
        && from.charAt(from.length() - 1 - tail) == to.charAt(to.length() - 1 - tail)) {
      tail++;
    }
    return new Edit(
        new Span(head, from.length() - head - tail), to.substring(head, to.length() - tail));
  }
}
