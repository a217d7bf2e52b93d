package org.lacuna.language.ide;

import java.util.List;
import org.lacuna.model.TableModel;

/** How an editor gets at the file that a table's data clause names. */
public interface DataReader {
  /** For a text whose files cannot be found. */
  DataReader NONE =
      new DataReader() {
        @Override
        public TableModel completed(TableModel table) {
          return table;
        }

        @Override
        public List<String> columns(TableModel table) {
          return List.of();
        }
      };

  /** The table with the file's axes and counts, or an exception that says what is wrong. */
  TableModel completed(TableModel table);

  /** What could be an axis, or nothing if the file cannot be read. */
  List<String> columns(TableModel table);
}
