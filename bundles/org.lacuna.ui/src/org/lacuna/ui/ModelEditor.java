package org.lacuna.ui;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.Snapshot;

/** A text editor on a model file. */
public record ModelEditor(ITextEditor editor) {
  public static Optional<ModelEditor> of(@Nullable Object part) {
    return part instanceof ITextEditor editor
            && editor.getEditorInput() != null
            && editor.getEditorInput().getName().endsWith(".lac")
            && editor.getDocumentProvider() != null
        ? Optional.of(new ModelEditor(editor))
        : Optional.empty();
  }

  /** Opens a model file at a model's line. */
  public static void reveal(IFile file, String model) {
    Plugin.open(file);
    Plugin.page()
        .flatMap(page -> of(page.getActiveEditor()))
        .ifPresent(
            shown ->
                ModelFiles.model(file, model)
                    .ifPresent(
                        symbol -> shown.editor().selectAndReveal(symbol.span().offset(), 0)));
  }

  public IDocument document() {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  public ITextSelection selection() {
    return (ITextSelection) editor.getSelectionProvider().getSelection();
  }

  public Snapshot snapshot() {
    String text = document().get();
    return file()
        .map(file -> ModelFiles.snapshot(file, text))
        .orElseGet(() -> Plugin.services().snapshot(text));
  }

  public Optional<IFile> file() {
    return Optional.ofNullable(editor.getEditorInput().getAdapter(IFile.class));
  }
}
