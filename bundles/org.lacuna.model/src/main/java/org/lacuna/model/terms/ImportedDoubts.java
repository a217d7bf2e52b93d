package org.lacuna.model.terms;

import java.util.List;
import org.lacuna.model.TableModel;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.StoredAssumptions;

/** The doubts that a table keeps in its text, since the file that raised them is no longer read. */
public final class ImportedDoubts {
  private ImportedDoubts() {}

  /** Gives a table those of some assumptions that are in doubt. */
  public static void keep(TableModel table, List<Assumption> read) {
    for (Assumption assumption : LevelOrder.weighed(table, read)) {
      if (assumption.isDoubtful()) {
        table.getDoubts().add(StoredAssumptions.plain(assumption.text()));
      }
    }
  }

  public static List<Assumption> of(TableModel table) {
    return table.getDoubts().stream()
        .map(
            text ->
                Assumption.Kind.IMPORTED
                    .at("", text)
                    .or("that is wrong", "import the file again with other options")
                    .doubtful())
        .toList();
  }
}
