/** What the readers of users' files share: typography, rows of CSV, and spreadsheets. */
@NullMarked
package org.lacuna.io.text;

import org.jspecify.annotations.NullMarked;
