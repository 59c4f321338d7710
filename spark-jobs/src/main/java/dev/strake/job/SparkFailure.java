package dev.strake.job;

import dev.strake.io.InputException;

/** Something that Spark gave up. The message says what, and the last cause why. */
public final class SparkFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private SparkFailure(String what, Exception cause) {
    super(what, cause);
  }

  /** Bad input stays bad input, wherever it was found. */
  static RuntimeException of(String what, Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException input) {
        return input;
      }
    }
    return new SparkFailure(what, failure);
  }
}
