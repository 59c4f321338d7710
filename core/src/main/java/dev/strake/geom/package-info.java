/** Immutable points, boxes and transforms in a right-handed frame. They carry no unit. */
@NullMarked
package dev.strake.geom;

import org.jspecify.annotations.NullMarked;
