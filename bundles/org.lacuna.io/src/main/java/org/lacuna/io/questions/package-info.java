/** One file for each question: its result as a report and as JSON. */
@NullMarked
package org.lacuna.io.questions;

import org.jspecify.annotations.NullMarked;
