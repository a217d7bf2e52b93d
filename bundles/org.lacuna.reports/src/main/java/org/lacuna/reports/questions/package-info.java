/** One file for each question: its result as a report and as JSON. */
@NullMarked
package org.lacuna.reports.questions;

import org.jspecify.annotations.NullMarked;
