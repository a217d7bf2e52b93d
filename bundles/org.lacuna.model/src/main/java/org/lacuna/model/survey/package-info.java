/** Questions over whole families: graphs, tables, complexes, and any list of models. */
@NullMarked
package org.lacuna.model.survey;

import org.jspecify.annotations.NullMarked;
