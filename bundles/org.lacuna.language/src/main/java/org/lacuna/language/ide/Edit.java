package org.lacuna.language.ide;

/** A replacement of a stretch of text. */
public record Edit(Span span, String text) {}
