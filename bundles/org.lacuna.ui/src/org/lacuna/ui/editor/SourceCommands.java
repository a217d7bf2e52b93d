package org.lacuna.ui.editor;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.Edit;
import org.lacuna.language.ide.Snapshot;
import org.lacuna.language.ide.Span;
import org.lacuna.ui.ModelEditor;
import org.lacuna.ui.Plugin;

/** Format, Toggle Comment and Rename. */
public final class SourceCommands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    ModelEditor.of(HandlerUtil.getActiveEditor(event))
        .ifPresent(
            editor -> {
              switch (event.getCommand().getId()) {
                case "org.lacuna.ui.format" -> format(editor);
                case "org.lacuna.ui.toggleComment" -> toggleComment(editor);

                default -> rename(editor);
              }
            });
    return null;
  }

  private static void format(ModelEditor editor) {
    Snapshot snapshot = editor.snapshot();
    snapshot
        .formatted()
        .ifPresentOrElse(
            text ->
                Edits.apply(
                    editor.document(),
                    text.equals(snapshot.text())
                        ? List.of()
                        : List.of(Edits.between(snapshot.text(), text))),
            () ->
                Plugin.tell("Format", "The text has a syntax error. Mend it, then format again."));
  }

  private static void toggleComment(ModelEditor editor) {
    String text = editor.document().get();
    ITextSelection selection = editor.selection();
    int from = text.lastIndexOf('\n', selection.getOffset() - 1) + 1;
    int to =
        (text + "\n").indexOf('\n', selection.getOffset() + Math.max(0, selection.getLength() - 1));
    List<MatchResult> lines =
        Pattern.compile("(?m)^[ \\t]*+(?=\\S)(// ?)?")
            .matcher(text)
            .region(from, to)
            .results()
            .toList();
    boolean commented = lines.stream().allMatch(line -> line.group(1) != null);
    Edits.apply(
        editor.document(),
        lines.stream()
            .map(
                line ->
                    commented
                        ? new Edit(new Span(line.start(1), line.group(1).length()), "")
                        : new Edit(new Span(line.start(), 0), "// "))
            .toList());
  }

  private static void rename(ModelEditor editor) {
    editor
        .snapshot()
        .axisAt(editor.selection().getOffset())
        .ifPresentOrElse(
            axis -> {
              InputDialog dialog =
                  new InputDialog(
                      editor.editor().getSite().getShell(),
                      "Rename",
                      "New name:",
                      axis.name(),
                      name -> axis.objection(name).orElse(null));
              if (dialog.open() == InputDialog.OK) {
                Edits.apply(editor.document(), axis.renamed(dialog.getValue()));
              }
            },
            () ->
                Plugin.tell(
                    "Rename",
                    "Put the cursor on an axis or on a name that a rule of this file declares, then rename again."));
  }
}
