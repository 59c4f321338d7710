/**
 * Bounding volume hierarchies.
 *
 * <p>{@link dev.strake.bvh.TriangleTree} and {@link dev.strake.bvh.BoxTree} are the tuned ones:
 * flat, eight children to a node, split by the surface area heuristic. Floats around a local origin
 * only rule candidates out, and every answer is computed in double, so it equals that of a search
 * through all items, however far the geometry is from the origin. Triangles need not be connected
 * or have an area. Query points must be finite.
 *
 * <p>Trees are immutable and safe for any thread; a cursor belongs to one thread. A wrong argument
 * is an {@link java.lang.IllegalArgumentException}.
 */
@NullMarked
package dev.strake.bvh;

import org.jspecify.annotations.NullMarked;
