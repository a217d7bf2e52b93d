package org.lacuna.model.survey;

import java.io.Serializable;
import org.lacuna.model.Model;
import org.lacuna.model.analysis.Answer;

/** What a survey needs of the layers above it. It travels to the machines of a cluster. */
public interface Clerk extends Serializable {
  /** The model of a text. */
  Model read(String source);

  /** An answer as a JSON object on one line, without its vectors. */
  String json(Answer answer);
}
