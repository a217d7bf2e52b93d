package org.lacuna.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Setting;
import org.lacuna.model.options.Wording;
import org.lacuna.model.text.Words;

/**
 * Doubtful assumptions, each with a link for every other reading and one that confirms it. It takes
 * no space without any.
 */
public final class DoubtLinks {
  private static final int MOST_SHOWN = 4;

  private final Link link;
  private final List<Setting> settings = new ArrayList<>();

  /** The parent has a grid layout. A click hands on the setting that settles a doubt. */
  public DoubtLinks(Composite parent, Consumer<Setting> settle) {
    this.link = new Link(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .exclude(true)
        .applyTo(link);
    link.addListener(
        SWT.Selection,
        event -> completed(settings.get(Integer.parseInt(event.text))).ifPresent(settle));
  }

  public Control control() {
    return link;
  }

  /** Without a model to change, the readings are text alone. */
  public void show(List<Assumption> assumptions, boolean canSettle) {
    settings.clear();
    List<Assumption> doubts = assumptions.stream().filter(Assumption::isDoubtful).toList();
    List<String> lines = new ArrayList<>();
    for (Assumption doubt : doubts.subList(0, Math.min(MOST_SHOWN, doubts.size()))) {
      lines.add(
          "⚠ "
              + (canSettle
                  ? withLinks(doubt)
                  : plain(Words.capitalised(doubt.worded(Wording.FLAGS))) + "."));
    }
    if (doubts.size() > MOST_SHOWN) {
      lines.add(
          "⚠ "
              + Words.count(doubts.size() - MOST_SHOWN, "more doubt")
              + " will show once these are settled.");
    }
    link.setText(String.join("\n", lines));
    link.setVisible(!lines.isEmpty());
    ((GridData) link.getLayoutData()).exclude = lines.isEmpty();
  }

  private String withLinks(Assumption doubt) {
    StringBuilder text = new StringBuilder(plain(Words.capitalised(doubt.text()))).append(". ");
    StringJoiner links = new StringJoiner(" · ");
    for (Assumption.Alternative other : doubt.alternatives()) {
      if (other.setting().isPresent()) {
        links.add(
            link(
                Words.capitalised(other.reading())
                    + (other.setting().get().isComplete() ? "" : "…"),
                other.setting().get()));
      } else {
        text.append(plain(Words.capitalised(other.worded(Wording.SETTINGS)))).append(". ");
      }
    }
    doubt.confirmation().ifPresent(setting -> links.add(link("This is right", setting)));
    return text.append(links).toString();
  }

  private String link(String text, Setting setting) {
    settings.add(setting);
    return "<a href=\"" + (settings.size() - 1) + "\">" + plain(text) + "</a>";
  }

  /** A user's text, which must not be read as a link or a mnemonic. */
  public static String plain(String text) {
    return text.replace("&", "&&").replace('<', '‹');
  }

  /** A setting that lacks its value asks for it. */
  private Optional<Setting> completed(Setting setting) {
    if (setting.isComplete()) {
      return Optional.of(setting);
    }
    InputDialog dialog =
        new InputDialog(
            link.getShell(),
            setting.option().label(),
            setting.option().help(),
            "",
            text -> text.isBlank() ? "" : null);
    return dialog.open() == InputDialog.OK
        ? Optional.of(setting.option().set(dialog.getValue().strip()))
        : Optional.empty();
  }
}
