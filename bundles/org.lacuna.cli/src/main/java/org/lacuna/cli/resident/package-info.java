/** A process that stays warm between commands, and the thin client that asks it. */
@NullMarked
package org.lacuna.cli.resident;

import org.jspecify.annotations.NullMarked;
