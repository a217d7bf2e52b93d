/** The questions that users ask of a model. The only way in to the engine. */
@NullMarked
package org.lacuna.model.analysis;

import org.jspecify.annotations.NullMarked;
