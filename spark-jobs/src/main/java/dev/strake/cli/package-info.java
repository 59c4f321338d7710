/**
 * The commands. Results go to standard output; progress, warnings and errors to standard error.
 *
 * <p>The exit status is 0 when done, 2 for bad usage or an {@link dev.strake.io.InputException},
 * and 1 for anything else.
 */
@Internal
@NullMarked
package dev.strake.cli;

import dev.strake.io.Internal;
import org.jspecify.annotations.NullMarked;
