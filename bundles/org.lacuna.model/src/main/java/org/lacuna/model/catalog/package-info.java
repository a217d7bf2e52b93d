/** The list of questions, and what is asked through it. */
@NullMarked
package org.lacuna.model.catalog;

import org.jspecify.annotations.NullMarked;
