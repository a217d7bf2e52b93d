package org.lacuna.spark;

import java.nio.file.Files;
import java.nio.file.Path;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.Run;

/** Units of work that each tell whether a file is there. */
record Sighting(String file, int size) implements Batch<Boolean> {
  @Override
  public Boolean compute(int index, Run run) {
    return Files.isReadable(Path.of(file));
  }

  @Override
  public String name() {
    return "files";
  }

  @Override
  public boolean needsRoom() {
    return true;
  }
}
