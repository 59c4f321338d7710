/**
 * Kernels on the incubating Vector API, which no other package imports. Each implements an
 * interface of {@code dev.strake.bvh} beside a scalar twin, and is loaded by name through {@link
 * dev.strake.bvh.VectorProvider}. Arguments are not checked.
 */
@Internal
@NullMarked
package dev.strake.bvh.vector;

import dev.strake.io.Internal;
import org.jspecify.annotations.NullMarked;
