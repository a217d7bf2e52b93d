/** Words and signs as people write them. */
@NullMarked
package org.lacuna.model.text;

import org.jspecify.annotations.NullMarked;
