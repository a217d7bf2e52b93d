/** Users' data, read into models: contingency tables from CSV, and statements of independence. */
@NullMarked
package org.lacuna.io.data;

import org.jspecify.annotations.NullMarked;
