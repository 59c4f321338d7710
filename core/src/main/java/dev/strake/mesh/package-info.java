/**
 * Triangle meshes in flat arrays. The corners of a face run counter-clockwise seen from its front.
 */
@NullMarked
package dev.strake.mesh;

import org.jspecify.annotations.NullMarked;
