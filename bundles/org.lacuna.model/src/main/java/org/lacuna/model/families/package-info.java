/** Families of models: their names and types, and their expansion into models without rules. */
@NullMarked
package org.lacuna.model.families;

import org.jspecify.annotations.NullMarked;
