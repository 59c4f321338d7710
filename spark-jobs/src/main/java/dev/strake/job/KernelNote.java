package dev.strake.job;

import dev.strake.bvh.Kernels;
import dev.strake.bvh.VectorProvider;
import org.slf4j.LoggerFactory;

/** Logs which kernels an executor runs: one without the Vector API is right, but slower. */
final class KernelNote {
  static {
    LoggerFactory.getLogger(KernelNote.class)
        .info(
            "Strake runs {}",
            VectorProvider.obstacle()
                .map(reason -> "scalar kernels, because " + reason)
                .orElseGet(() -> "vector kernels of " + Kernels.best().vectorBits() + " bits"));
  }

  private KernelNote() {}

  /** Loading the class does the logging, which makes it once for each JVM. */
  static void logOnce() {}
}
