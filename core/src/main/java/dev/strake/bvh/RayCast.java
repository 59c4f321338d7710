package dev.strake.bvh;

import dev.strake.geom.Predicates;

/**
 * One ray against the triangles of a tree, with exact signs. Where a sign is zero, the origin is
 * taken to be moved by (ε, ε², ε³), so the ray meets no edge and no vertex.
 */
final class RayCast {
  private final RayWalk walk;
  private Triangles mesh;
  private WideTree nodes;
  private double ox;
  private double oy;
  private double oz;
  private double dx;
  private double dy;
  private double dz;
  private int hit;

  RayCast(TriangleTree tree) {
    mesh = tree.triangles();
    nodes = tree.nodes();
    walk = new RayWalk(nodes);
  }

  void aim(TriangleTree tree, double ox, double oy, double oz, double dx, double dy, double dz) {
    mesh = tree.triangles();
    nodes = tree.nodes();
    this.ox = ox;
    this.oy = oy;
    this.oz = oz;
    this.dx = dx;
    this.dy = dy;
    this.dz = dz;
    walk.start(nodes, ox, oy, oz, dx, dy, dz);
  }

  int triangle() {
    return hit;
  }

  int crossings(int skip) {
    int sum = 0;
    for (int leaf; (leaf = walk.nextLeaf(Double.POSITIVE_INFINITY)) >= 0; ) {
      for (int i = nodes.leafStart[leaf]; i < nodes.leafStart[leaf + 1]; i++) {
        int triangle = nodes.items[i];
        int passage = triangle == skip ? 0 : passage(triangle);
        if (passage != 0 && side(triangle, true) == -passage) {
          sum += passage;
        }
      }
    }
    return sum;
  }

  double firstHit(int skip) {
    double first = Double.POSITIVE_INFINITY;
    hit = -1;
    for (int leaf; (leaf = walk.nextLeaf(first)) >= 0; ) {
      for (int i = nodes.leafStart[leaf]; i < nodes.leafStart[leaf + 1]; i++) {
        int triangle = nodes.items[i];
        int passage = triangle == skip ? 0 : passage(triangle);
        if (passage != 0 && side(triangle, false) == -passage) {
          double t = parameter(triangle);
          if (t < first || (t == first && triangle < hit)) {
            first = t;
            hit = triangle;
          }
        }
      }
    }
    return first;
  }

  /** 1 if the ray's line passes through from back to front, -1 the other way, 0 if it misses. */
  private int passage(int triangle) {
    int a = mesh.corner(triangle, 0);
    int b = mesh.corner(triangle, 1);
    int c = mesh.corner(triangle, 2);
    int turn = turn(a, b);
    return turn == turn(b, c) && turn == turn(c, a) ? turn : 0;
  }

  private int turn(int a, int b) {
    int turn = Predicates.turnAboutLine(x(a), y(a), z(a), x(b), y(b), z(b), ox, oy, oz, dx, dy, dz);
    // Moving the origin by e adds e · ((a - b) × d).
    if (turn == 0) {
      turn = Predicates.cross(y(b), z(b), y(a), z(a), 0, 0, dy, dz);
    }
    if (turn == 0) {
      turn = Predicates.cross(z(b), x(b), z(a), x(a), 0, 0, dz, dx);
    }
    return turn != 0 ? turn : Predicates.cross(x(b), y(b), x(a), y(a), 0, 0, dx, dy);
  }

  /** 1 if the origin is in front of the triangle's plane, -1 behind it. */
  private int side(int triangle, boolean breakTies) {
    int a = mesh.corner(triangle, 0);
    int b = mesh.corner(triangle, 1);
    int c = mesh.corner(triangle, 2);
    int side = mesh.side(a, b, c, ox, oy, oz);
    if (side != 0 || !breakTies) {
      return side;
    }
    // Moving the origin by e adds e · normal.
    side = Predicates.orient2d(y(a), z(a), y(b), z(b), y(c), z(c));
    if (side == 0) {
      side = Predicates.orient2d(z(a), x(a), z(b), x(b), z(c), x(c));
    }
    return side != 0 ? side : Predicates.orient2d(x(a), y(a), x(b), y(b), x(c), y(c));
  }

  /** Where the ray meets a triangle that it is known to meet. */
  private double parameter(int triangle) {
    int a = mesh.corner(triangle, 0);
    int b = mesh.corner(triangle, 1);
    int c = mesh.corner(triangle, 2);
    double nx = (y(b) - y(a)) * (z(c) - z(a)) - (z(b) - z(a)) * (y(c) - y(a));
    double ny = (z(b) - z(a)) * (x(c) - x(a)) - (x(b) - x(a)) * (z(c) - z(a));
    double nz = (x(b) - x(a)) * (y(c) - y(a)) - (y(b) - y(a)) * (x(c) - x(a));
    double t =
        (nx * (x(a) - ox) + ny * (y(a) - oy) + nz * (z(a) - oz)) / (nx * dx + ny * dy + nz * dz);
    // For a sliver or a grazing ray the quotient is noise; the hit still lies between the corners.
    double earliest = Math.min(abreast(a), Math.min(abreast(b), abreast(c)));
    double latest = Math.max(abreast(a), Math.max(abreast(b), abreast(c)));
    return Math.max(Double.MIN_NORMAL, t >= earliest ? Math.min(t, latest) : earliest);
  }

  /** The parameter at which the ray is nearest to a vertex. */
  private double abreast(int v) {
    return ((x(v) - ox) * dx + (y(v) - oy) * dy + (z(v) - oz) * dz) / (dx * dx + dy * dy + dz * dz);
  }

  private double x(int vertex) {
    return mesh.coordinate(vertex, 0);
  }

  private double y(int vertex) {
    return mesh.coordinate(vertex, 1);
  }

  private double z(int vertex) {
    return mesh.coordinate(vertex, 2);
  }
}
