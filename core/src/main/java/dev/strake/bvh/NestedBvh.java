package dev.strake.bvh;

import dev.strake.geom.Box;
import java.io.Serializable;
import java.util.function.Consumer;

/** A hierarchy of hierarchies, seen as one. */
record NestedBvh<P>(FlatBvh<Bvh<P>> trees) implements Bvh<P>, Serializable {
  @Override
  public BoundingVolume volume() {
    return trees.volume();
  }

  @Override
  public void search(double x, double y, double z, Search<? super P> search) {
    trees.search(
        x,
        y,
        z,
        new Search<Bvh<P>>() {
          @Override
          public double reach() {
            return search.reach();
          }

          @Override
          public void visit(Bvh<P> tree) {
            tree.search(x, y, z, search);
          }
        });
  }

  @Override
  public void forEachOverlap(Box box, Consumer<? super P> action) {
    trees.forEachOverlap(box, tree -> tree.forEachOverlap(box, action));
  }
}
