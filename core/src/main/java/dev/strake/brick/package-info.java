/**
 * Divides a scene into cubes of space that can be worked on one at a time.
 *
 * <p>A brick lists the bodies that reach it, and what is computed in it depends on those alone. The
 * division depends only on the scene, never on the machines that do the work.
 */
@Internal
@NullMarked
package dev.strake.brick;

import dev.strake.io.Internal;
import org.jspecify.annotations.NullMarked;
