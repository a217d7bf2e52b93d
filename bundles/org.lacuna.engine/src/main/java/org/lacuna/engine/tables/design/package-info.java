/** A table with its sparse integer design, and the exact linear algebra on it. */
@NullMarked
package org.lacuna.engine.tables.design;

import org.jspecify.annotations.NullMarked;
