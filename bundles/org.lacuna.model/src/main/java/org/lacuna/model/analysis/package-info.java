/** What all questions share. */
@NullMarked
package org.lacuna.model.analysis;

import org.jspecify.annotations.NullMarked;
