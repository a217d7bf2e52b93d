package org.lacuna.model.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;

/** Vectors of one length, in 4ti2's layout. */
public final class VectorFile {
  private VectorFile() {}

  public static void write(List<IntVector> vectors, int length, Writer out) {
    try {
      out.write(vectors.size() + " " + length + "\n");
      for (IntVector vector : vectors) {
        out.write(vector + "\n");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
