package dev.strake.bvh;

/** The kernels one lane at a time: the judge of the vector ones, and their stand-in. */
final class ScalarKernels implements Kernels {
  static final Kernels INSTANCE = new ScalarKernels();

  private ScalarKernels() {}

  @Override
  public int vectorBits() {
    return Float.SIZE;
  }

  @Override
  public int boxDistances(
      float[] rows, int at, float x, float y, float z, float reach, float[] squares) {
    int near = 0;
    for (int lane = 0; lane < WIDTH; lane++) {
      int i = at + lane;
      float dx = gap(rows[i] - x, x - rows[i + 3 * WIDTH]);
      float dy = gap(rows[i + WIDTH] - y, y - rows[i + 4 * WIDTH]);
      float dz = gap(rows[i + 2 * WIDTH] - z, z - rows[i + 5 * WIDTH]);
      squares[lane] = dx * dx + dy * dy + dz * dz;
      near |= (squares[lane] <= reach ? 1 : 0) << lane;
    }
    return near;
  }

  @Override
  public int triangleDistances(
      float[] rows, int at, float x, float y, float z, float reach, float[] squares) {
    int near = 0;
    for (int lane = 0; lane < WIDTH; lane++) {
      squares[lane] = triangle(rows, at + lane, x, y, z);
      near |= (squares[lane] <= reach ? 1 : 0) << lane;
    }
    return near;
  }

  private static float triangle(float[] rows, int i, float x, float y, float z) {
    float px = x - rows[i];
    float py = y - rows[i + WIDTH];
    float pz = z - rows[i + 2 * WIDTH];
    float ux = rows[i + 3 * WIDTH];
    float uy = rows[i + 4 * WIDTH];
    float uz = rows[i + 5 * WIDTH];
    float vx = rows[i + 6 * WIDTH];
    float vy = rows[i + 7 * WIDTH];
    float vz = rows[i + 8 * WIDTH];
    float base = rows[i + 9 * WIDTH];
    float foot = rows[i + 10 * WIDTH];
    float height = rows[i + 11 * WIDTH];
    float u = px * ux + py * uy + pz * uz;
    float v = px * vx + py * vy + pz * vz;
    float w = px * (uy * vz - uz * vy) + py * (uz * vx - ux * vz) + pz * (ux * vy - uy * vx);
    // Each sloping edge is measured from its own end of the base, which keeps sharp tips accurate.
    float backU = base - u;
    float backFoot = base - foot;
    if (v > 0 && height * u > foot * v && height * backU > backFoot * v) {
      return w * w;
    }
    float beyond = gap(-u, -backU);
    float toSlopes = Math.min(edge(u, v, foot, height), edge(backU, v, backFoot, height));
    return w * w + Math.min(beyond * beyond + v * v, toSlopes);
  }

  /** The squared distance in the plane from (u, v) to the segment from zero to (eu, ev). */
  private static float edge(float u, float v, float eu, float ev) {
    float along = (u * eu + v * ev) / (eu * eu + ev * ev + Float.MIN_NORMAL);
    float t = Math.min(1, Math.max(0, along));
    float du = u - t * eu;
    float dv = v - t * ev;
    return du * du + dv * dv;
  }

  private static float gap(float below, float above) {
    return Math.max(0, Math.max(below, above));
  }

  @Override
  public String toString() {
    return "scalar";
  }
}
