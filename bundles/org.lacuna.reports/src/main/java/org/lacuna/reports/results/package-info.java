/** Any result as a report, as JSON or as an export, by its question's presentation. */
@NullMarked
package org.lacuna.reports.results;

import org.jspecify.annotations.NullMarked;
