package org.lacuna.io.imports;

import java.util.ArrayList;
import java.util.List;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Margin;
import org.lacuna.model.TableModel;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.text.Words;

/**
 * Reads the .mod file of 4ti2's genmodel: the number of axes, their sizes, the number of margins,
 * and each margin's axes after their count.
 */
final class GenmodelReader {
  private GenmodelReader() {}

  static Imported read(SourceText source) {
    Tokens tokens = new Tokens(source);
    TableModel table = LacunaFactory.eINSTANCE.createTableModel();
    source.stem().ifPresent(table::setName);
    List<String> sizes = numbers(tokens, "axes", "the size of an axis");
    int margins = tokens.count("the number of margins");
    if (sizes.isEmpty() || margins == 0) {
      throw source.error(0, "there are no axes or no margins; give at least one of each");
    }
    table.setShape(String.join("x", sizes));
    for (int m = 0; m < margins; m++) {
      Margin margin = LacunaFactory.eINSTANCE.createMargin();
      margin.getAxes().addAll(numbers(tokens, "a margin's axes", "an axis"));
      table.getMargins().add(margin);
    }
    if (!tokens.atEnd()) {
      throw tokens.error(
          "there is more here than " + Words.count(margins, "margin") + "; correct their number");
    }
    return new Imported(table, List.of());
  }

  private static List<String> numbers(Tokens tokens, String plural, String each) {
    List<String> numbers = new ArrayList<>();
    for (int left = tokens.count("the number of " + plural); left > 0; left--) {
      numbers.add(Integer.toString(tokens.count(each)));
    }
    return numbers;
  }
}
