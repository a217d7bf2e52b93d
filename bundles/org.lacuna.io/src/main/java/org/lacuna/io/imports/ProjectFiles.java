package org.lacuna.io.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.files.VectorFile;
import org.lacuna.model.options.InputException;
import org.lacuna.model.text.Words;

/** The files of a 4ti2 project, for the programs that need no model. The stem is taken as it is. */
public record ProjectFiles(Path stem) {
  /** Rows of a length that is known even if there are none. */
  public record Rows(List<IntVector> rows, int width) {}

  public Path file(String ending) {
    return LinearSystem.file(stem, ending);
  }

  public boolean has(String ending) {
    return Files.exists(file(ending));
  }

  public static Rows read(Path file) {
    FourTiTwoReader.Matrix matrix = FourTiTwoReader.checked(SourceText.read(file));
    return new Rows(matrix.rows(), matrix.width());
  }

  /** As in 4ti2, the matrix may also be in a file without an ending. */
  public Rows matrix() {
    return read(!has("mat") && Files.isRegularFile(stem) ? stem : file("mat"));
  }

  /** The rows of a file that may be missing. */
  public List<IntVector> rows(String ending, int width) {
    if (!has(ending)) {
      return List.of();
    }
    Rows rows = read(file(ending));
    if (rows.width != width) {
      throw new InputException(
          file(ending)
              + ":1:1: this does not fit the project; it needs "
              + Words.count(width, "column"));
    }
    return rows.rows;
  }

  public IntVector row(String ending, int width) {
    return FourTiTwoReader.oneRow(file(ending), width, tokens -> tokens.integer("an entry"));
  }

  /** A standard sign where there is no file. */
  public IntVector signs(int width, int standard, Integer... allowed) {
    return FourTiTwoReader.row(
        file("sign"),
        width,
        standard,
        Arrays.stream(allowed).collect(Collectors.toMap(Object::toString, sign -> sign)),
        "write one of "
            + Arrays.stream(allowed).map(Object::toString).collect(Collectors.joining(", ")));
  }

  public IntVector relations(int count) {
    return FourTiTwoReader.relations(file("rel"), count);
  }

  /** Refuses files without which the answer would be another. */
  public void refuse(String program, String... endings) {
    for (String ending : endings) {
      if (has(ending)) {
        throw new InputException(
            file(ending) + ": " + program + " takes no such file; move it away");
      }
    }
  }

  /** Replaces a file, and says what is in it. */
  public String write(String ending, List<IntVector> vectors, int width) {
    AtomicFile.writeText(file(ending), out -> VectorFile.write(vectors, width, out));
    return Words.count(vectors.size(), "vector") + " in ." + ending;
  }
}
