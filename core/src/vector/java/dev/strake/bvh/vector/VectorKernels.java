package dev.strake.bvh.vector;

import dev.strake.bvh.Kernels;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels with a row in one 256-bit vector, or in two of 128 bits where that is the widest.
 *
 * <p>Minima, maxima and comparisons work on the floats' bits: non-negative floats order as their
 * bits do, negative ones are negative integers, and on x86 the integer forms are one instruction
 * where Java's float forms are six. No vector crosses a call, because one that is not inlined would
 * put it on the heap.
 */
public final class VectorKernels implements Kernels {
  static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > WIDTH
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS =
      VectorSpecies.of(int.class, VectorShape.forBitSize(FLOATS.vectorBitSize()));
  private static final int LANES = FLOATS.length();
  private static final int[] LANE_BITS = {1, 2, 4, 8, 16, 32, 64, 128};
  private static final int ONE = Float.floatToRawIntBits(1);

  @Override
  public int vectorBits() {
    return FLOATS.vectorBitSize();
  }

  @Override
  public int boxDistances(
      float[] rows, int at, float x, float y, float z, float reach, float[] squares) {
    int near = 0;
    for (int lane = 0; lane < WIDTH; lane += LANES) {
      near |= boxes(rows, at + lane, x, y, z, reach, squares, lane);
    }
    return near;
  }

  @Override
  public int triangleDistances(
      float[] rows, int at, float x, float y, float z, float reach, float[] squares) {
    int near = 0;
    for (int lane = 0; lane < WIDTH; lane += LANES) {
      near |= triangles(rows, at + lane, x, y, z, reach, squares, lane);
    }
    return near;
  }

  private static int boxes(
      float[] rows, int at, float x, float y, float z, float reach, float[] squares, int lane) {
    FloatVector px = FloatVector.broadcast(FLOATS, x);
    FloatVector py = FloatVector.broadcast(FLOATS, y);
    FloatVector pz = FloatVector.broadcast(FLOATS, z);
    IntVector belowX = FloatVector.fromArray(FLOATS, rows, at).sub(px).reinterpretAsInts();
    IntVector belowY = FloatVector.fromArray(FLOATS, rows, at + WIDTH).sub(py).reinterpretAsInts();
    IntVector belowZ =
        FloatVector.fromArray(FLOATS, rows, at + 2 * WIDTH).sub(pz).reinterpretAsInts();
    IntVector aboveX =
        px.sub(FloatVector.fromArray(FLOATS, rows, at + 3 * WIDTH)).reinterpretAsInts();
    IntVector aboveY =
        py.sub(FloatVector.fromArray(FLOATS, rows, at + 4 * WIDTH)).reinterpretAsInts();
    IntVector aboveZ =
        pz.sub(FloatVector.fromArray(FLOATS, rows, at + 5 * WIDTH)).reinterpretAsInts();
    FloatVector dx = belowX.max(aboveX).max(0).reinterpretAsFloats();
    FloatVector dy = belowY.max(aboveY).max(0).reinterpretAsFloats();
    FloatVector dz = belowZ.max(aboveZ).max(0).reinterpretAsFloats();
    FloatVector squared = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz));
    squared.intoArray(squares, lane);
    // JDK 17 has no instruction behind VectorMask.toLong, so the sign bits pick the lanes.
    return squared
        .reinterpretAsInts()
        .sub(Float.floatToRawIntBits(reach) + 1)
        .lanewise(VectorOperators.ASHR, 31)
        .and(IntVector.fromArray(INTS, LANE_BITS, lane))
        .reduceLanes(VectorOperators.OR);
  }

  private static int triangles(
      float[] rows, int at, float x, float y, float z, float reach, float[] squares, int lane) {
    FloatVector px = FloatVector.broadcast(FLOATS, x).sub(FloatVector.fromArray(FLOATS, rows, at));
    FloatVector py =
        FloatVector.broadcast(FLOATS, y).sub(FloatVector.fromArray(FLOATS, rows, at + WIDTH));
    FloatVector pz =
        FloatVector.broadcast(FLOATS, z).sub(FloatVector.fromArray(FLOATS, rows, at + 2 * WIDTH));
    FloatVector ux = FloatVector.fromArray(FLOATS, rows, at + 3 * WIDTH);
    FloatVector uy = FloatVector.fromArray(FLOATS, rows, at + 4 * WIDTH);
    FloatVector uz = FloatVector.fromArray(FLOATS, rows, at + 5 * WIDTH);
    FloatVector vx = FloatVector.fromArray(FLOATS, rows, at + 6 * WIDTH);
    FloatVector vy = FloatVector.fromArray(FLOATS, rows, at + 7 * WIDTH);
    FloatVector vz = FloatVector.fromArray(FLOATS, rows, at + 8 * WIDTH);
    FloatVector u = px.mul(ux).add(py.mul(uy)).add(pz.mul(uz));
    FloatVector v = px.mul(vx).add(py.mul(vy)).add(pz.mul(vz));
    FloatVector w =
        px.mul(uy.mul(vz).sub(uz.mul(vy)))
            .add(py.mul(uz.mul(vx).sub(ux.mul(vz))))
            .add(pz.mul(ux.mul(vy).sub(uy.mul(vx))));

    FloatVector base = FloatVector.fromArray(FLOATS, rows, at + 9 * WIDTH);
    FloatVector foot = FloatVector.fromArray(FLOATS, rows, at + 10 * WIDTH);
    FloatVector height = FloatVector.fromArray(FLOATS, rows, at + 11 * WIDTH);
    FloatVector backU = base.sub(u);
    FloatVector backFoot = base.sub(foot);
    FloatVector rise = v.mul(height);
    FloatVector heightSquared = height.mul(height);

    FloatVector t =
        u.mul(foot).add(rise).div(foot.mul(foot).add(heightSquared).add(Float.MIN_NORMAL));
    t = t.reinterpretAsInts().max(0).min(ONE).reinterpretAsFloats();
    FloatVector du = u.sub(t.mul(foot));
    FloatVector dv = v.sub(t.mul(height));
    IntVector toEdges = du.mul(du).add(dv.mul(dv)).reinterpretAsInts();

    t =
        backU
            .mul(backFoot)
            .add(rise)
            .div(backFoot.mul(backFoot).add(heightSquared).add(Float.MIN_NORMAL));
    t = t.reinterpretAsInts().max(0).min(ONE).reinterpretAsFloats();
    du = backU.sub(t.mul(backFoot));
    dv = v.sub(t.mul(height));
    toEdges = toEdges.min(du.mul(du).add(dv.mul(dv)).reinterpretAsInts());

    du = u.reinterpretAsInts().min(backU.reinterpretAsInts()).min(0).reinterpretAsFloats();
    toEdges = toEdges.min(du.mul(du).add(v.mul(v)).reinterpretAsInts());

    IntVector outside =
        v.reinterpretAsInts()
            .min(height.mul(u).sub(foot.mul(v)).reinterpretAsInts())
            .min(height.mul(backU).sub(backFoot.mul(v)).reinterpretAsInts())
            .max(0)
            .sub(1)
            .lanewise(VectorOperators.ASHR, 31);
    FloatVector squared = w.mul(w).add(toEdges.and(outside).reinterpretAsFloats());
    squared.intoArray(squares, lane);
    return squared
        .reinterpretAsInts()
        .sub(Float.floatToRawIntBits(reach) + 1)
        .lanewise(VectorOperators.ASHR, 31)
        .and(IntVector.fromArray(INTS, LANE_BITS, lane))
        .reduceLanes(VectorOperators.OR);
  }

  @Override
  public String toString() {
    return vectorBits() + "-bit vectors";
  }
}
