/** Results and matrices in formats that other programs read. */
@NullMarked
package org.lacuna.reports.export;

import org.jspecify.annotations.NullMarked;
