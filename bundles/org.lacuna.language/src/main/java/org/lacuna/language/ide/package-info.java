/** Editor services without widgets, shared by the workbench and the language server. */
@NullMarked
package org.lacuna.language.ide;

import org.jspecify.annotations.NullMarked;
