package org.lacuna.ui.builder;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Widget;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.language.ide.LinkedTable;
import org.lacuna.model.files.SourceText;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;

/**
 * Reads a data file's study in a job, and makes the changes to its text one after the other. Each
 * can be undone.
 */
final class StudyLoader {
  private final IFile data;
  private final Widget owner;
  private final Consumer<Study> listener;
  private final Deque<Change> changes = new ArrayDeque<>();
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();

  /** Nothing until the user or the text has chosen, and then perhaps no response. */
  private Optional<Optional<String>> response;

  private boolean isLoading;
  private boolean isStale;
  private String refusal = "";
  private String notice = "";

  private record Step(String before, String after) {}

  /**
   * A study, the response that it has, the text that was read, and the text to save if a change has
   * been accepted.
   */
  private record Loaded(
      Study study,
      Optional<String> response,
      String before,
      Optional<String> text,
      Optional<String> refusal) {}

  StudyLoader(
      IFile data, Widget owner, Optional<Optional<String>> response, Consumer<Study> listener) {
    this.data = data;
    this.owner = owner;
    this.response = response;
    this.listener = listener;
  }

  Optional<String> response() {
    return response.flatMap(chosen -> chosen);
  }

  /** Why the last change was not made, or nothing. */
  String refusal() {
    return refusal;
  }

  /** What the last change has done, or nothing. */
  String notice() {
    return notice;
  }

  void respond(Optional<String> axis) {
    response = Optional.of(axis);
    refusal = "";
    notice = "";
    load();
  }

  void edit(Change change) {
    changes.add(change);
    load();
  }

  void undo() {
    revert(done, undone);
  }

  void redo() {
    revert(undone, done);
  }

  private void revert(Deque<Step> from, Deque<Step> to) {
    Step step = from.poll();
    if (step == null) {
      return;
    }
    notice = "";
    refusal = "";
    if (ModelFiles.replace(Study.fileOf(data), step.after(), step.before())) {
      to.push(new Step(step.after(), step.before()));
    } else {
      from.clear();
      refusal =
          "That cannot be undone here, since the models' text has been edited. Undo it in that editor";
    }
    load();
  }

  void load() {
    isStale = isLoading;
    if (isLoading) {
      return;
    }
    isLoading = true;
    Optional<Change> change = Optional.ofNullable(changes.poll());
    Optional<Optional<String>> chosen = response;
    Plugin.background(
        "Fitting the models",
        owner,
        progress -> read(chosen, change, progress),
        loaded -> show(loaded, change),
        this::loadNext);
  }

  /** Whatever has become of the last load, later changes are still made. */
  private void loadNext() {
    isLoading = false;
    if (isStale || !changes.isEmpty()) {
      load();
    }
  }

  /** A change is refused if it would spoil models that work. */
  private Loaded read(
      Optional<Optional<String>> chosen, Optional<Change> change, Progress progress) {
    String text = Study.textOf(data);
    Optional<String> axis =
        chosen
            .or(
                () ->
                    LinkedTable.responses(Plugin.services().language().parse(text), data.getName())
                        .stream()
                        .findFirst())
            .flatMap(found -> found);
    Study before = Study.of(data, text, axis, progress);
    Optional<String> edited = change.flatMap(edit -> before.linked().map(edit.text()));
    Study after = edited.map(changed -> Study.of(data, changed, axis, progress)).orElse(before);
    boolean spoils =
        !after.problem().isEmpty()
            && before.problem().isEmpty()
            && (change.filter(Change::mustWork).isPresent()
                || !before.rows().isEmpty()
                || !after
                    .linked()
                    .map(linked -> linked.table().getFormulas().isEmpty())
                    .orElse(false));
    return spoils
        ? new Loaded(
            before,
            axis,
            text,
            Optional.empty(),
            Optional.of("That change was not made: " + after.problem()))
        : new Loaded(
            after,
            axis,
            text,
            edited.map(changed -> shared(changed, change.orElseThrow(), before, after, progress)),
            Optional.empty());
  }

  /**
   * A change to the reading is also made for each other response that has read the file alike,
   * unless it would spoil its models.
   */
  private String shared(
      String edited, Change change, Study before, Study after, Progress progress) {
    LinkedTable earlier = before.linked().orElseThrow();
    if (after.linked().map(earlier::readsLike).orElse(true)) {
      return edited;
    }
    String text = edited;
    for (Optional<String> other :
        LinkedTable.responses(Plugin.services().language().parse(edited), data.getName())) {
      LinkedTable table =
          LinkedTable.of(
              Plugin.services().language(), new SourceText("", text), data.getName(), "", other);
      if (table.readsLike(earlier)) {
        String changed = change.text().apply(table);
        text = Study.of(data, changed, other, progress).problem().isEmpty() ? changed : text;
      }
    }
    return text;
  }

  /** A change to a text that has been typed in meanwhile is made again, on the new one. */
  private void show(Loaded loaded, Optional<Change> change) {
    for (String text :
        loaded.text().filter(any -> !any.equals(loaded.before())).stream().toList()) {
      if (!ModelFiles.replace(loaded.study().file(), loaded.before(), text)) {
        change.ifPresent(changes::addFirst);
        return;
      }
      done.push(new Step(loaded.before(), text));
      undone.clear();
    }
    if (change.isPresent()) {
      refusal = loaded.refusal().orElse("");
      notice =
          loaded.text().filter(text -> !text.equals(loaded.before())).isPresent()
              ? change.get().notice()
              : "";
    }
    response = response.or(() -> Optional.of(loaded.response()));
    listener.accept(loaded.study());
    change
        .filter(any -> loaded.text().isPresent())
        .ifPresent(made -> made.then().accept(loaded.study()));
  }
}
