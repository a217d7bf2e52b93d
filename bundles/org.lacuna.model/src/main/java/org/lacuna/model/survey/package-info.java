/** Normality over whole families: cut monoids of graphs, and tables of all sizes. */
@NullMarked
package org.lacuna.model.survey;

import org.jspecify.annotations.NullMarked;
