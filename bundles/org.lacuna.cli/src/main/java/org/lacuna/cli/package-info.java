/** The {@code lacuna} command. It parses options and prints; the mathematics is elsewhere. */
@NullMarked
package org.lacuna.cli;

import org.jspecify.annotations.NullMarked;
