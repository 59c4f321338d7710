/**
 * JMH benchmarks, which the build compiles and never runs. Each makes its own input unless a
 * parameter names a file, as in {@code -p mesh=dragon.obj}.
 */
@NullMarked
package dev.strake.benchmarks;

import org.jspecify.annotations.NullMarked;
