/** Launch configurations, and the jobs that run them in a process of their own. */
@NullMarked
package org.lacuna.ui.launch;

import org.jspecify.annotations.NullMarked;
