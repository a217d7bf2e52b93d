package org.lacuna.language.ide;

/**
 * Something to insert.
 *
 * @param select the part of the inserted text to leave selected
 */
public record Proposal(String label, Edit edit, Span select) {}
