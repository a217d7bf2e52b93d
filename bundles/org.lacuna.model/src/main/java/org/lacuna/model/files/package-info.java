/** Reading and writing users' files without losing or misreading anything. */
@NullMarked
package org.lacuna.model.files;

import org.jspecify.annotations.NullMarked;
