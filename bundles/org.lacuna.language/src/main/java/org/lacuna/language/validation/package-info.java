/** The language's checks, as Xtext runs them. */
@NullMarked
package org.lacuna.language.validation;

import org.jspecify.annotations.NullMarked;
