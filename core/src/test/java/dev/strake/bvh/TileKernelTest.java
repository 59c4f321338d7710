package dev.strake.bvh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TileKernelTest {
  @Property(tries = 100, seed = "7")
  void vectorEqualsScalarToTheBit(@ForAll long seed) {
    Random random = new Random(seed);
    float[] scalar = new float[512];
    Arrays.fill(scalar, Float.MAX_VALUE);
    float[] vector = scalar.clone();
    for (int round = 0; round < 3; round++) {
      float[] triangle = new float[TileKernel.FLOATS];
      for (int i = 0; i < triangle.length; i++) {
        double size = Math.pow(10, random.nextInt(-6, 4));
        triangle[i] = random.nextInt(8) == 0 ? 0 : (float) (size * random.nextGaussian());
      }
      TileKernel.scalar().lower(triangle, scalar);
      VectorProvider.load(TileKernel.class, "VectorTileKernel").lower(triangle, vector);
      assertThat(vector).isEqualTo(scalar);
    }
  }
}
