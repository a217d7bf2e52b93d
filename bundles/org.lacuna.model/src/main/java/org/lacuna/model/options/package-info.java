/** What a user can choose, and what is assumed where they have not. */
@NullMarked
package org.lacuna.model.options;

import org.jspecify.annotations.NullMarked;
