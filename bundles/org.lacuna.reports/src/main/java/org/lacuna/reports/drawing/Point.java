package org.lacuna.reports.drawing;

/** A place in a picture, or a size. */
public record Point(int x, int y) {}
