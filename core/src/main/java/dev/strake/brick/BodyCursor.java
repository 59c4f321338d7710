package dev.strake.brick;

import dev.strake.bvh.TriangleTree;
import dev.strake.geom.Box;
import dev.strake.geom.Transform;
import dev.strake.geom.Vec3;
import java.util.function.IntConsumer;

/** Asks a body's triangle tree questions that are put in another frame. For one thread. */
public final class BodyCursor {
  /** Any direction gives the same count; this one seldom runs along a face. */
  private static final Vec3 RAY = new Vec3(0.5377, 0.3188, 0.7806).unit();

  private final boolean closed;
  private final Transform toMesh;
  private final TriangleTree.Cursor cursor;

  /** For questions in the frame that {@code fromMesh}, a similarity, leads to. */
  public BodyCursor(Body body, Transform fromMesh) {
    this.closed = body.shell().closed();
    this.toMesh = fromMesh.inverse();
    this.cursor = body.shell().tree().cursor();
  }

  /** For questions in the scene's frame. */
  public BodyCursor(Body body) {
    this(body, body.placement());
  }

  public double windingNumber(double x, double y, double z) {
    double px = toMesh.apply(0, x, y, z);
    double py = toMesh.apply(1, x, y, z);
    double pz = toMesh.apply(2, x, y, z);
    return closed
        ? cursor.crossings(px, py, pz, RAY.x(), RAY.y(), RAY.z(), -1)
        : cursor.windingNumber(px, py, pz);
  }

  /** Visits every triangle that meets a box, and perhaps more, in no set order. */
  public void forEachTriangleIn(Box box, IntConsumer triangles) {
    Box inMesh = toMesh.apply(box);
    Vec3 min = inMesh.min();
    Vec3 max = inMesh.max();
    cursor.forEachOverlap(min.x(), min.y(), min.z(), max.x(), max.y(), max.z(), triangles);
  }

  /** The distance along a unit direction to the first triangle, or infinity. */
  public double firstHit(Vec3 origin, Vec3 direction) {
    Vec3 o = toMesh.apply(origin);
    Vec3 d = toMesh.applyToDirection(direction).unit();
    return cursor.firstHit(o.x(), o.y(), o.z(), d.x(), d.y(), d.z(), -1) / toMesh.scale();
  }

  /** The triangle of the last hit. */
  public int triangle() {
    return cursor.triangle();
  }
}
