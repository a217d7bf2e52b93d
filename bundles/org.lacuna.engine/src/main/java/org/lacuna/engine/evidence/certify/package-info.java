/** The question {@code verify}: finds certificates, and has them checked. */
@NullMarked
package org.lacuna.engine.evidence.certify;

import org.jspecify.annotations.NullMarked;
