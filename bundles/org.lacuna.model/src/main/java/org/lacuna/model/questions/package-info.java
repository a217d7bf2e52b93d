/** One file for each question: from a model, through the engine, to a result. */
@NullMarked
package org.lacuna.model.questions;

import org.jspecify.annotations.NullMarked;
