package org.lacuna.ui.wizards;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lacuna.io.data.Secrecy;
import org.lacuna.model.files.InputException;

/** The fields of the import page that say what was done to a table before it was published. */
final class SecrecyFields {
  private final List<Text> fields = new ArrayList<>();

  /** As they are typed. Marks are parted by spaces, and subtotals by semicolons. */
  record Entered(String marks, String range, String rounded, String subtotals) {
    Secrecy secrecy() {
      if (!rounded.strip().matches("([1-9]\\d{0,11})?")) {
        throw new InputException(
            "'" + rounded + "' is no base; give --rounded a whole number such as 5, or nothing");
      }
      return new Secrecy(
          parts(marks, "[ ,]+"),
          range.strip(),
          Optional.of(rounded.strip()).filter(base -> !base.isEmpty()).map(BigInteger::new),
          parts(subtotals, ";"));
    }

    private static List<String> parts(String text, String separator) {
      return Arrays.stream(text.split(separator, -1))
          .map(String::strip)
          .filter(part -> !part.isEmpty())
          .toList();
    }
  }

  SecrecyFields(Composite page, Runnable changed) {
    add(page, "Hi&dden by:", "marks, as in x ..", changed);
    add(page, "Hidden range:", "as in 1..4", changed);
    add(page, "Ro&unded to:", "as in 5", changed);
    add(page, "Subtotals:", "as in North = A + B; South = C + D", changed);
  }

  private void add(Composite page, String label, String hint, Runnable changed) {
    new Label(page, SWT.NONE).setText(label);
    Text field = new Text(page, SWT.BORDER);
    field.setMessage(hint);
    field.addListener(SWT.Modify, event -> changed.run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    fields.add(field);
  }

  /** They count only for a table. */
  Entered enteredFor(ImportInput.Kind kind) {
    fields.forEach(field -> field.setEnabled(kind.isTable()));
    List<String> texts =
        fields.stream().map(field -> kind.isTable() ? field.getText() : "").toList();
    return new Entered(texts.get(0), texts.get(1), texts.get(2), texts.get(3));
  }
}
