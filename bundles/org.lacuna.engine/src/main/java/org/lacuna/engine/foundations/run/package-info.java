/** What every long computation shares: progress, cancellation, threads and limits. */
@NullMarked
package org.lacuna.engine.foundations.run;

import org.jspecify.annotations.NullMarked;
