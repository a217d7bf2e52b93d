/** The stand-alone product: its application, its window and its first start. */
@NullMarked
package org.lacuna.ui.product;

import org.jspecify.annotations.NullMarked;
