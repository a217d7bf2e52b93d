package org.lacuna.language;

import java.util.Optional;

/**
 * An error or warning at a stretch of a text.
 *
 * @param replacement text that mends the stretch
 */
public record Finding(
    boolean isError, int offset, int length, String message, Optional<String> replacement) {}
