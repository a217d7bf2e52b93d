/** What the workbench's parts share: the language's services, icons and the UI thread. */
@NullMarked
package org.lacuna.ui;

import org.jspecify.annotations.NullMarked;
