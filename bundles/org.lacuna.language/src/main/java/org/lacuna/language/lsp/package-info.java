/** The editor services behind the language server protocol. */
@NullMarked
package org.lacuna.language.lsp;

import org.jspecify.annotations.NullMarked;
