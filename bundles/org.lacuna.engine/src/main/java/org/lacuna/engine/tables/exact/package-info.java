/**
 * Inference given the sufficient statistics: tests of fit, comparisons and effects. P-values are in
 * floating point.
 */
@NullMarked
package org.lacuna.engine.tables.exact;

import org.jspecify.annotations.NullMarked;
