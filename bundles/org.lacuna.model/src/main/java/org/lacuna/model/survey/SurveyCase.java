package org.lacuna.model.survey;

import java.util.function.Supplier;

/**
 * A member of a survey, or a minor of one.
 *
 * @param source its text in the language
 * @param skeleton in the model's own numbering
 * @param refusal why it is too large to be written out, or nothing
 */
record SurveyCase(String name, Supplier<String> source, Skeleton skeleton, String refusal) {}
