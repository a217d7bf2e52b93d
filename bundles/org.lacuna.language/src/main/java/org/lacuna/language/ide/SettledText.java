package org.lacuna.language.ide;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lacuna.language.Language;
import org.lacuna.language.Parsed;
import org.lacuna.model.Model;
import org.lacuna.model.TableModel;
import org.lacuna.model.audit.ModelSettings;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Setting;
import org.lacuna.model.terms.Formulas;
import org.lacuna.model.terms.ModelText;

/** The text of a model file once a doubt about one of its tables is settled. */
public final class SettledText {
  private SettledText() {}

  /**
   * The model goes by its name, or by that of one of its formulas' models. The empty name stands
   * for none.
   */
  public static String of(Language language, String text, String model, Setting setting) {
    Parsed parsed = language.parse(text);
    for (Model found : parsed.models()) {
      if (found instanceof TableModel table && Formulas.names(table).contains(model)) {
        if (!parsed.isSound(table)) {
          throw new InputException(
              "The model has an error. Mend it first: the Problems view says how.");
        }
        boolean isKeptDoubt =
            setting.equals(DataOptions.CONFIRM.set(Assumption.Kind.IMPORTED.word()));
        return table.getData() != null && !isKeptDoubt
            ? new LinkedTable(text, table).with(setting)
            : rewritten(text, table, ModelSettings.applied(table, List.of(setting)));
      }
    }
    throw new InputException("The file no longer has the table '" + model + "'.");
  }

  /**
   * Clauses that are only added go before the closing brace. Otherwise the table is written anew,
   * below the comments that stood in it.
   */
  private static String rewritten(String text, TableModel table, TableModel settled) {
    INode node = NodeModelUtils.getNode(table);
    Span span = Span.of(node);
    List<String> before = ModelText.of(table).lines().toList();
    List<String> added = new ArrayList<>();
    int kept = 0;
    for (String line : ModelText.of(settled).lines().toList()) {
      if (kept < before.size() && line.equals(before.get(kept))) {
        kept++;
      } else {
        added.add(line + "\n");
      }
    }
    int brace = span.end() - 1;
    if (kept == before.size() && added.stream().noneMatch(line -> line.startsWith("    "))) {
      return text.substring(0, brace)
          + (text.charAt(brace - 1) == '\n' ? "" : "\n")
          + String.join("", added)
          + text.substring(brace);
    }
    StringBuilder comments = new StringBuilder();
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (leaf.isHidden()
          && leaf.getText().startsWith("/")
          && leaf.getTotalOffset() > span.offset()) {
        comments.append(leaf.getText().strip()).append('\n');
      }
    }
    return text.substring(0, span.offset())
        + comments
        + ModelText.of(settled)
        + text.substring(span.end());
  }
}
