package dev.strake.field;

import dev.strake.geom.Box;
import java.io.Serializable;

/** A solid given by a function that is negative inside it. Immutable and safe for any thread. */
public interface ImplicitFunction extends Serializable {
  double value(double x, double y, double z);

  /** A box that holds every point where the value is not positive. */
  Box bounds();

  /**
   * The most that the value changes over one unit of length, so that no surface is nearer to a
   * point than {@code |value| / lipschitz}.
   */
  double lipschitz();
}
