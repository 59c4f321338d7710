/**
 * Generates ships to try Strake on. Start at {@link dev.strake.sample.Shipyard}.
 *
 * <p>Lengths are in millimetres: x runs forward, y to port, z up from the keel. The same request
 * always gives the same bytes.
 */
@Internal
@NullMarked
package dev.strake.sample;

import dev.strake.io.Internal;
import org.jspecify.annotations.NullMarked;
