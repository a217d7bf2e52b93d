package org.lacuna.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Setting;

/** A labelled field for each of some options, in a grid with an even number of columns. */
public final class OptionFields {
  private static final Map<Option<?>, String> MNEMONICS =
      Map.of(DataOptions.HIDDEN, "Hi&dden by", DataOptions.ROUNDED, "Ro&unded to");

  private final Map<Option<?>, Control> fields = new LinkedHashMap<>();

  public OptionFields(
      Composite page, List<Option<?>> options, List<Setting> given, Runnable changed) {
    for (Option<?> option : options) {
      Optional<Setting> setting =
          given.stream().filter(known -> known.option().equals(option)).findFirst();
      String text = setting.map(known -> String.join("; ", known.values())).orElse("");
      Label label = new Label(page, SWT.NONE);
      label.setText(MNEMONICS.getOrDefault(option, option.label()) + ":");
      label.setToolTipText(option.help());
      Control field = field(page, option, setting.isPresent(), text);
      GridDataFactory.fillDefaults().grab(true, false).hint(180, SWT.DEFAULT).applyTo(field);
      field.addListener(field instanceof Text ? SWT.Modify : SWT.Selection, event -> changed.run());
      fields.put(option, field);
    }
  }

  private static Control field(Composite page, Option<?> option, boolean isGiven, String text) {
    if (option.type() == Boolean.class) {
      Button box = new Button(page, SWT.CHECK);
      box.setSelection(isGiven);
      return box;
    }
    if (option.type().isEnum()) {
      Combo list = new Combo(page, SWT.READ_ONLY);
      list.setItems(
          Arrays.stream(option.type().getEnumConstants())
              .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
              .toArray(String[]::new));
      if (DataOptions.ALL.contains(option)) {
        list.setItem(0, "guess");
      }
      list.select(Math.max(0, list.indexOf(text.toLowerCase(Locale.ROOT))));
      return list;
    }
    Text line = new Text(page, SWT.BORDER);
    line.setText(text);
    int standard = option.help().indexOf("Default: ");
    line.setMessage(
        standard >= 0 && !DataOptions.ALL.contains(option)
            ? option.help().substring(standard)
            : option.placeholder().toLowerCase(Locale.ROOT) + (option.takesSeveral() ? "; …" : ""));
    line.setToolTipText(option.help());
    return line;
  }

  public void setEnabled(boolean isEnabled) {
    fields.values().forEach(field -> field.setEnabled(isEnabled));
  }

  /** Those that are filled in. Several values are parted by semicolons, and marks by spaces too. */
  public List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    fields.forEach(
        (option, field) -> {
          String text =
              field instanceof Text line
                  ? line.getText().strip()
                  : field instanceof Combo list && list.getSelectionIndex() > 0
                      ? list.getText()
                      : "";
          if (field instanceof Button box && box.getSelection()) {
            settings.add(option.set());
          } else if (!text.isEmpty()) {
            String[] parts =
                option.takesSeveral()
                    ? text.split(option.equals(DataOptions.HIDDEN) ? "[ ,;]+" : ";", -1)
                    : new String[] {text};
            settings.add(
                new Setting(
                    option,
                    Arrays.stream(parts)
                        .map(String::strip)
                        .filter(part -> !part.isEmpty())
                        .toList()));
          }
        });
    return settings;
  }
}
