/** Certificates, and the small checker that trusts nothing but integer arithmetic. */
@NullMarked
package org.lacuna.engine.evidence.verify;

import org.jspecify.annotations.NullMarked;
