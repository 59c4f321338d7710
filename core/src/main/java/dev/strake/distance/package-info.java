/**
 * Signed distances to meshes and to whole scenes.
 *
 * <p>A distance is negative inside, and is in the unit of the coordinates. Points must be finite.
 * Meshes may have holes, cracks, overlaps and faces without area; {@link dev.strake.distance.Sign}
 * says which of these each way of finding the sign withstands. With nothing to measure to, the
 * distance is infinite. A wrong argument is an {@link java.lang.IllegalArgumentException}.
 */
@NullMarked
package dev.strake.distance;

import org.jspecify.annotations.NullMarked;
