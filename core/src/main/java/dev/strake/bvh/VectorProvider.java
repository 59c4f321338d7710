package dev.strake.bvh;

import dev.strake.io.Internal;
import java.util.Optional;

/**
 * Loads kernels from {@code dev.strake.bvh.vector} by name, so that no other class links against
 * the incubating Vector API.
 */
@Internal
public final class VectorProvider {
  private static final String MODULE = "jdk.incubator.vector";
  private static final String PACKAGE = "dev.strake.bvh.vector.";

  private VectorProvider() {}

  /** Holds the choice, which is made on first use. */
  static final class Best {
    static final Kernels KERNELS = choose(Kernels.class, "VectorKernels", Kernels.scalar());

    private Best() {}
  }

  /** The named vector class where vectors are the faster choice, else its scalar twin. */
  public static <T> T choose(Class<T> type, String simpleName, T scalar) {
    return obstacle().isPresent() ? scalar : load(type, simpleName);
  }

  /** An instance of the named vector class, whether or not it is fast here. Needs the module. */
  public static <T> T load(Class<T> type, String simpleName) {
    try {
      return Class.forName(PACKAGE + simpleName).asSubclass(type).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this build lacks " + PACKAGE + simpleName, e);
    }
  }

  /** Why this JVM uses the scalar kernels; empty if it uses the vector ones. */
  public static Optional<String> obstacle() {
    if (!hasModule()) {
      return Optional.of("the JVM was started without --add-modules=" + MODULE);
    }
    // Only HotSpot's C2 turns the API into instructions; without it every operation allocates.
    String mode = System.getProperty("java.vm.info", "");
    if (!System.getProperty("java.vm.name", "").contains("Server VM")
        || mode.contains("emulated-client")
        || mode.contains("interpreted")) {
      return Optional.of("the JVM runs without the C2 compiler");
    }
    if (load(Kernels.class, "VectorKernels").vectorBits() < 128) {
      return Optional.of("the processor has no vectors of 128 bits");
    }
    return Optional.empty();
  }

  /** Asks for a class, because the launcher loads the module outside the boot layer. */
  private static boolean hasModule() {
    try {
      Class.forName(MODULE + ".Vector", false, VectorProvider.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
