package org.lacuna.ui.editor;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.lacuna.language.ide.Typing;

/** Closes brackets and indents lines. */
public final class AutoEdits implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text != null && command.length == (command.text.isEmpty() ? 1 : 0)) {
      Typing.of(document.get(), command.offset, command.text)
          .ifPresent(
              typing -> {
                command.offset = typing.edit().span().offset();
                command.length = typing.edit().span().length();
                command.text = typing.edit().text();
                command.caretOffset = typing.caret();
                command.shiftsCaret = false;
              });
    }
  }

  /** Marks the bracket that belongs to the one at the cursor. */
  public static final class Brackets extends DefaultCharacterPairMatcher {
    public Brackets() {
      super("()[]{}".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
    }
  }
}
