package org.lacuna.language.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lacuna.model.TableModel;

/** How an editor gets at the files that a text names. */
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

  /**
   * Where imported files are sought. Without it none is read and nothing is expanded, which suits
   * the thread that handles typing.
   */
  default Optional<Path> folder() {
    return Optional.empty();
  }

  /** For imports and expansion alone. */
  static DataReader in(Path folder) {
    return new DataReader() {
      @Override
      public Optional<Path> folder() {
        return Optional.of(folder);
      }

      @Override
      public TableModel completed(TableModel table) {
        return table;
      }

      @Override
      public List<String> columns(TableModel table) {
        return List.of();
      }
    };
  }

  /** The table with the file's axes and counts, or an exception that says what is wrong. */
  TableModel completed(TableModel table);

  /** What could be an axis, or nothing if the file cannot be read. */
  List<String> columns(TableModel table);
}
