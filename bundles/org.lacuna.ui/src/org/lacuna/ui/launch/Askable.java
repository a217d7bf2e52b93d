package org.lacuna.ui.launch;

import java.util.Optional;
import org.eclipse.core.resources.IFile;

/** An editor that shows something about a model, and passes the Ask menu's questions on to it. */
public interface Askable {
  /** The model's file and name, if the file is there. */
  Optional<Target> target();

  /** A model in a file. The name is empty if it has none. */
  record Target(IFile file, String model) {}
}
