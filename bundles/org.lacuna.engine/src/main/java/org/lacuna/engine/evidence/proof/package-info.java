/** Writes a proof that a Hilbert basis is exact, in the format of docs/proof-format.md. */
@NullMarked
package org.lacuna.engine.evidence.proof;

import org.jspecify.annotations.NullMarked;
