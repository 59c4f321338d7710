/**
 * Stored grids in the formats of other programs.
 *
 * <p>Positions and values are in the grid's unit, values are negative inside, and the field is
 * called {@code distance}. Every writer streams: it holds an index of the tiles, never their cells.
 * Equal grids give equal bytes.
 *
 * <p>A grid that a format cannot hold is refused with an {@link dev.strake.io.InputException}
 * before anything is written. A damaged tile is found only when its turn comes, so a caller that
 * must leave no partial file writes to a temporary name first.
 */
@NullMarked
package dev.strake.octree.export;

import org.jspecify.annotations.NullMarked;
