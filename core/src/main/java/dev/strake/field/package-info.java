/** Implicit functions: negative inside, positive outside. */
@NullMarked
package dev.strake.field;

import org.jspecify.annotations.NullMarked;
