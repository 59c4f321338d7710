package dev.strake.bvh;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A search that keeps the primitive with the least distance. */
final class NearestPrimitive<P> implements Bvh.Search<P> {
  private final ToDoubleFunction<? super P> distance;
  private double least = Double.POSITIVE_INFINITY;
  private @Nullable P found;

  NearestPrimitive(ToDoubleFunction<? super P> distance) {
    this.distance = distance;
  }

  @Override
  public double reach() {
    return least;
  }

  @Override
  public void visit(P primitive) {
    double candidate = distance.applyAsDouble(primitive);
    if (candidate < least) {
      least = candidate;
      found = primitive;
    }
  }

  Optional<P> found() {
    return Optional.ofNullable(found);
  }
}
