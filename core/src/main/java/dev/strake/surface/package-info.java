/** The exposed surface of a scene. */
@Internal
@NullMarked
package dev.strake.surface;

import dev.strake.io.Internal;
import org.jspecify.annotations.NullMarked;
