/**
 * Checks a proof of a Hilbert basis. Read docs/proof-format.md first, then {@link ProofChecker}.
 */
@NullMarked
package org.lacuna.checker;

import org.jspecify.annotations.NullMarked;
