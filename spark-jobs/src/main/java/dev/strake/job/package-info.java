/**
 * Spark jobs. They distribute and reduce; the geometry is in the core library.
 *
 * <p>Results come back in the order of the work items, so nothing depends on the number of cores,
 * on retries or on speculation. Only the Java RDD API that Spark 3.5 has is used.
 */
@Internal
@NullMarked
package dev.strake.job;

import dev.strake.io.Internal;
import org.jspecify.annotations.NullMarked;
