/** What each kind of model means: its checks, its vocabulary, and its defining matrix. */
@NullMarked
package org.lacuna.model.terms;

import org.jspecify.annotations.NullMarked;
