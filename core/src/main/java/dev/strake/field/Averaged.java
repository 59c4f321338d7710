package dev.strake.field;

import dev.strake.geom.Box;
import dev.strake.geom.Vec3;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A weighted mean of a function over a cubic lattice of points around the one asked for. */
final class Averaged implements Derived {
  private static final long serialVersionUID = 1L;

  private final ImplicitFunction source;
  private final double radius;

  /** For each point its offset and its weight; the weights add up to one. */
  private final double[] samples;

  /**
   * Spreads {@code count} points along each axis from minus {@code radius} to {@code radius}.
   *
   * @param kernel the weight of an offset that is given in radii
   */
  private Averaged(
      ImplicitFunction source, double radius, int count, ToDoubleFunction<Vec3> kernel) {
    this.source = source;
    this.radius = radius;
    double step = 2.0 / (count - 1);
    List<Vec3> offsets =
        IntStream.range(0, count * count * count)
            .mapToObj(n -> lattice(n % count, n / count % count, n / count / count, step))
            .filter(offset -> kernel.applyAsDouble(offset) > 0)
            .toList();
    double total = offsets.stream().mapToDouble(kernel).sum();
    samples = new double[4 * offsets.size()];
    for (int i = 0; i < offsets.size(); i++) {
      for (int axis = 0; axis < 3; axis++) {
        samples[4 * i + axis] = radius * offsets.get(i).get(axis);
      }
      samples[4 * i + 3] = kernel.applyAsDouble(offsets.get(i)) / total;
    }
  }

  private static Vec3 lattice(int i, int j, int k, double step) {
    return new Vec3(i * step - 1, j * step - 1, k * step - 1);
  }

  /** The 27-point binomial filter. */
  static Averaged blur(ImplicitFunction source, double radius) {
    return new Averaged(
        source, radius, 3, p -> (2 - p.x() * p.x()) * (2 - p.y() * p.y()) * (2 - p.z() * p.z()));
  }

  /** The bump function on a ball, at {@code samples} points across it. */
  static Averaged mollifier(ImplicitFunction source, double radius, int samples) {
    // Two more, since the lattice's outermost points are where the bump is zero.
    return new Averaged(
        source, radius, samples + 2, p -> p.dot(p) < 1 ? StrictMath.exp(1 / (p.dot(p) - 1)) : 0);
  }

  @Override
  public ImplicitFunction source() {
    return source;
  }

  @Override
  public double value(double x, double y, double z) {
    double sum = 0;
    for (int i = 0; i < samples.length; i += 4) {
      sum += samples[i + 3] * source.value(x + samples[i], y + samples[i + 1], z + samples[i + 2]);
    }
    return sum;
  }

  @Override
  public Box bounds() {
    return source.bounds().grown(radius);
  }
}
