package dev.strake.field;

import dev.strake.geom.Vec3;

/** Central differences. */
final class Gradients {
  private Gradients() {}

  static Vec3 at(ImplicitFunction f, Vec3 point, double step) {
    return new Vec3(
        slope(f, point, Vec3.X.times(step)),
        slope(f, point, Vec3.Y.times(step)),
        slope(f, point, Vec3.Z.times(step)));
  }

  private static double slope(ImplicitFunction f, Vec3 point, Vec3 step) {
    Vec3 ahead = point.plus(step);
    Vec3 behind = point.minus(step);
    return (f.value(ahead) - f.value(behind)) / ahead.minus(behind).length();
  }
}
