/** The Lacuna language: parsing model files and reporting what is wrong with them. */
@NullMarked
package org.lacuna.language;

import org.jspecify.annotations.NullMarked;
