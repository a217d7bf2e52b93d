/** What a user can choose, and the assumptions and failures that name those options. */
@NullMarked
package org.lacuna.model.options;

import org.jspecify.annotations.NullMarked;
