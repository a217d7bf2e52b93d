/** How a published table is read, and whether it is safe under that reading. */
@NullMarked
package org.lacuna.model.audit;

import org.jspecify.annotations.NullMarked;
