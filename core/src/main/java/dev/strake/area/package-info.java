/**
 * Exact painted areas by part, zone and space; start at {@link dev.strake.area.ExactArea}.
 *
 * <p>A space is found from its walls. Exposed pieces that go over into each other border the same
 * air, and a ray from each detached surface tells which air it floats in. So plate thickness does
 * not matter, and any opening of ten contact gaps is seen. Sums run in the order of the bricks, so
 * results do not depend on where or in what order bricks were worked on.
 */
@NullMarked
package dev.strake.area;

import org.jspecify.annotations.NullMarked;
